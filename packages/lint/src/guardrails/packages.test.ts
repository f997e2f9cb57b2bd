import { expect, test } from 'vitest'
import { brokenGuardrails } from '../../test/lint.ts'

test.each([
  ['packages/bench/src/a.ts', "import '@repo/e2e/chromium'"],
  ['packages/generators/test/a.test.ts', "import '@repo/api/scripts/migration'"],
  ['packages/bench/src/a.ts', "await import('../../../apps/api/src/main.ts')"],
])('%s may not have %s', async (file, code) => {
  expect(await brokenGuardrails(file, code)).toEqual(['packages-know-no-app'])
})

test.each([
  ['packages/stripe-simulator/src/a.ts', './b.ts', 'packages/stripe-simulator/src/b.ts', './a.ts'],
  [
    'apps/api/src/product/a/index.ts',
    '#product/b',
    'apps/api/src/product/b/index.ts',
    '#product/a',
  ],
])('a cycle through %s is caught', async (file, imported, other, back) => {
  const others = { [other]: `export * from '${back}'` }
  expect(await brokenGuardrails(file, `import '${imported}'`, { others })).toEqual(['no-cycle'])
})
