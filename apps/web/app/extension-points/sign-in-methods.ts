import { extensionPoint } from '~/common/extensions'
import type { SignInMethod } from '~/features/foundation/auth'

export const SignInMethods = extensionPoint(
  import.meta.glob<SignInMethod>('../features/*/*/sign-in-method.ts', {
    eager: true,
    import: 'default',
  }),
)
