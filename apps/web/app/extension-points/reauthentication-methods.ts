import { extensionPoint } from '~/common/extensions'
import type { ReauthenticationMethod } from '~/features/foundation/auth'

export const ReauthenticationMethods = extensionPoint(
  import.meta.glob<ReauthenticationMethod>('../features/*/*/reauthentication-method.ts', {
    eager: true,
    import: 'default',
  }),
)
