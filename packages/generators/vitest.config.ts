import { defineConfig } from 'vitest/config'

export default defineConfig({
  // A test may start the command several times.
  test: {
    // For the commands that these tests start.
    env: { NODE_COMPILE_CACHE: `${import.meta.dirname}/node_modules/.cache/node` },
    isolate: false,
    testTimeout: 300_000,
  },
})
