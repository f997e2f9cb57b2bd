import { defineConfig } from 'vitest/config'

// The limits only bound a run that has gone wrong.
export default defineConfig({
  test: { testTimeout: 1_200_000, hookTimeout: 1_200_000, disableConsoleIntercept: true },
})
