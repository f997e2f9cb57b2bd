import { afterAll, vi } from 'vitest'

const { href } = location

// What a new process would do for the next file, without loading Vue and the other packages again.
afterAll(() => {
  useNuxtApp().vueApp.unmount()
  delete window.__NUXT_VITEST_ENVIRONMENT_PROMISE__
  globalThis.__unctx__.get('nuxt-app').unset()
  vi.useRealTimers()
  history.replaceState(null, '', href)
  localStorage.clear()
  sessionStorage.clear()
  // Vitest has no public way to forget every `vi.mock`.
  globalThis.__vitest_mocker__.reset()
  vi.resetModules()
})
