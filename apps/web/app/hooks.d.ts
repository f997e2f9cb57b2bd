import type { HookResult } from 'nuxt/schema'
import type { ErrorReport } from './common/error-reports'

declare module '#app' {
  interface RuntimeNuxtHooks {
    /** The API refused something that this tab thought the user could do. */
    'api:forbidden': () => HookResult
    /** The session is now someone else's. */
    'api:account-changed': () => HookResult
    'api:failed': (error: unknown) => HookResult
    /** For your error tracker: a failed call, an error page, or an error that nothing caught. */
    'error:report': (report: ErrorReport) => HookResult
  }
}
