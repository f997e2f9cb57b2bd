import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Two files run the generator several times.
  test: { isolate: false, testTimeout: 300_000, hookTimeout: 300_000 },
})
