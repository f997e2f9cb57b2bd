import type { SignInMethod } from '~/features/foundation/auth'
import { PasskeyButton } from './index'

export default {
  order: 20,
  render: ({ remember }) => h(PasskeyButton, { remember }),
} satisfies SignInMethod
