import type { SignInMethod } from '~/features/foundation/auth'
import { AskForLinkButton } from './index'

export default {
  order: 30,
  render: () => h(AskForLinkButton),
} satisfies SignInMethod
