import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // For the commands that these tests start.
    env: { NODE_COMPILE_CACHE: `${import.meta.dirname}/node_modules/.cache/node` },
    isolate: false,
    testTimeout: 60_000,
  },
})
