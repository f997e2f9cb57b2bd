import type { SignInMethod } from '~/features/foundation/auth'
import SsoButton from './components/SsoButton.vue'

export default {
  order: 40,
  render: () => h(SsoButton),
} satisfies SignInMethod
