import type { HookResult } from 'nuxt/schema'

declare module '#app' {
  interface RuntimeNuxtHooks {
    /** The API refused something that this tab thought the user could do. */
    'api:forbidden': () => HookResult
    /** The session is now someone else's. */
    'api:account-changed': () => HookResult
  }
}
