import type { ReauthenticationMethod } from '~/features/foundation/auth'
import { PasskeyButton } from './index'

export default {
  order: 10,
  render: () => h(PasskeyButton),
} satisfies ReauthenticationMethod
