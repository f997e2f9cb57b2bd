import { reportOf } from '~/common/error-reports'

/** Gathers every failure into the hook `error:report`, to which nothing listens by default. */
export default defineNuxtPlugin((nuxtApp) => {
  const { currentRoute } = useRouter()
  // One error can arrive in several ways.
  const seen = new WeakSet()

  async function report(error: unknown) {
    if (error instanceof Error) {
      if (seen.has(error)) return
      seen.add(error)
    }
    const page = currentRoute.value.matched.at(-1)?.path
    try {
      await nuxtApp.callHook('error:report', reportOf(error, page))
    } catch {
      // A tracker that fails must not be told of that in turn.
    }
  }

  nuxtApp.hook('api:failed', report)
  nuxtApp.hook('app:error', report)
  nuxtApp.hook('vue:error', report)
  addEventListener('error', ({ error }) => void report(error))
  addEventListener('unhandledrejection', ({ reason }) => void report(reason))
})
