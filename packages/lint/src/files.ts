export const API = 'apps/api/src'
export const WEB = 'apps/web/app'

/** What the tsconfigs include, and so what has type information. */
export const source = [
  '{apps,packages}/*/src/**/*.ts',
  'apps/api/scripts/**/*.ts',
  'apps/web/{app,server,shared}/**/*.{ts,vue}',
]

export const tests = [
  '**/*.{test,spec}.ts',
  `${API}/*/*/*.fixtures.ts`,
  '{apps,packages}/*/test/**',
  'e2e/**',
]
