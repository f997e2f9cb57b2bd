import { defineConfig } from '@playwright/test'
import { findChromium } from '../support/chromium.ts'

export default defineConfig({
  testDir: '..',
  testMatch: ['deployment/*.spec.ts', 'tests/main-job.spec.ts'],
  outputDir: '../test-results/deployment',
  globalSetup: './support/global-setup.ts',
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  // Wide enough for a busy two-core machine. Only a failing test waits this long.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  reporter: [['list'], ['junit', { outputFile: '../test-results/junit.xml' }]],
  use: {
    // Workers load this file again, after the global setup has set the two variables.
    baseURL: process.env.DEPLOYMENT_URL,
    locale: 'en-US',
    timezoneId: 'UTC',
    actionTimeout: 60_000,
    trace: { mode: 'retain-on-failure', screenshots: false },
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--disable-gpu',
        `--ignore-certificate-errors-spki-list=${process.env.DEPLOYMENT_TRUSTED_KEY}`,
      ],
    },
  },
})
