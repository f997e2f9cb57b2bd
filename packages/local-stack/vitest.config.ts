import { defineConfig } from 'vitest/config'

// These tests start real processes, which takes long on a busy machine.
export default defineConfig({
  test: {
    // For the commands that these tests start.
    env: { NODE_COMPILE_CACHE: `${import.meta.dirname}/node_modules/.cache/node` },
    maxWorkers: 3,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
