import { defineVitestProject } from '@nuxt/test-utils/config'
import { TESTED_LOCALES } from '@repo/contracts'
import { defineConfig } from 'vitest/config'

process.env.APP_SUPPORTED_LOCALES = TESTED_LOCALES

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'node', isolate: false, include: ['{config,server,i18n}/**/*.test.ts'] } },
      await defineVitestProject({
        test: {
          name: 'app',
          include: ['app/**/*.test.ts'],
          environment: 'nuxt',
          environmentOptions: { nuxt: { url: 'http://localhost:3000/en' } },
          // Files share a process and its packages. Each still gets its own modules, mocks and app.
          isolate: false,
          setupFiles: 'test/reset-between-files.ts',
          hookTimeout: 120_000,
          testTimeout: 30_000,
          unstubGlobals: true,
        },
      }),
    ],
  },
})
