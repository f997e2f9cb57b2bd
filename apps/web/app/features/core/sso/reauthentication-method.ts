import type { ReauthenticationMethod } from '~/features/foundation/auth'
import ProofBySso from './components/ProofBySso.vue'

export default {
  order: 5,
  render: ({ user, returnTo }) => h(ProofBySso, { email: user.email, returnTo }),
} satisfies ReauthenticationMethod
