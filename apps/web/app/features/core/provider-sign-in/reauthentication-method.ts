import type { ReauthenticationMethod } from '~/features/foundation/auth'
import { ProviderButtons } from './index'

export default {
  order: 20,
  render: ({ user, returnTo }) =>
    !user.hasPassword && h(ProviderButtons, { returnTo, inNewTab: true }),
} satisfies ReauthenticationMethod
