import type { SignInMethod } from '~/features/foundation/auth'
import { ProviderButtons } from './index'

export default {
  order: 10,
  render: () => h(ProviderButtons),
} satisfies SignInMethod
