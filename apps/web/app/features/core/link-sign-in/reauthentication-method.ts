import type { ReauthenticationMethod } from '~/features/foundation/auth'
import { ProofByLink } from './index'

export default {
  order: 30,
  render: ({ user, returnTo }) =>
    !user.hasPassword && h(ProofByLink, { email: user.email, returnTo }),
} satisfies ReauthenticationMethod
