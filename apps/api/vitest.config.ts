import { defineConfig } from 'vitest/config'

export default defineConfig(({ mode }) => ({
  test: {
    // Those of `pnpm test:integrations` download other people's programs, to be judged by them.
    include: [
      mode === 'integrations' ? '{src,test}/**/*.outside.test.ts' : '**/!(*.outside).test.ts',
    ],
    globalSetup: 'test/support/global-setup.ts',
    // Each file has its own app and database already. Sharing the loaded modules saves seconds a file.
    isolate: false,
    // Some files mostly wait, for a heartbeat or a retry.
    maxWorkers: '150%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
}))
