import { writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { skeleton } from '../../test/lint.ts'
import { createProject } from '../../test/project.ts'
import { typeAwareMistakes } from '../../test/type-aware-mistakes.ts'
import { lintCode } from './lint.ts'
import { planRun } from './plan.ts'

const nuxt = {
  compilerOptions: {
    strict: true,
    module: 'preserve',
    moduleDetection: 'force',
    types: [],
    paths: { '~/*': ['../app/*'] },
  },
}

function project(files, addition = '{}') {
  const root = createProject({
    ...skeleton,
    'tsconfig.base.json': skeleton['tsconfig.base.json']
      .replace('["node"]', '[]')
      .replace('["es2024"]', '["es2024", "dom"]'),
    'apps/web/.nuxt/tsconfig.app.json': nuxt,
    'eslint.config.mjs': `import { createConfig } from '${import.meta.resolve('../index.ts')}'
      export default [...createConfig(import.meta.dirname), ${addition}]`,
    ...files,
  })
  const problems = async (path = 'apps') =>
    (await lintCode(root, [path])).flatMap(({ filePath, messages }) =>
      messages.map(
        ({ ruleId, line }) => `${relative(root, filePath).split(/[\\/]/).at(-1)}:${line} ${ruleId}`,
      ),
    )
  return { root, problems, save: (path, text) => writeFileSync(join(root, path), text) }
}

const api = (name) => `apps/api/src/${name}.ts`
const FLOATING = '@typescript-eslint/no-floating-promises'

test('every type-aware rule finds its mistake, in the API and in a component', async () => {
  const files = Object.entries(typeAwareMistakes).flatMap(([rule, code]) => [
    [api(rule), `${code}\nexport {}`],
    [`apps/web/app/common/${rule}.vue`, `<script setup lang="ts">\n${code}\n</script>`],
  ])
  const { root, problems } = project(Object.fromEntries(files))
  const plan = await planRun(new ESLint({ cwd: root }), [join(root, 'apps')], [])
  expect(plan.slow).toEqual([])
  expect([...plan.rules.keys()].sort()).toEqual(Object.keys(typeAwareMistakes).sort())

  const found = await problems()
  const missed = Object.keys(typeAwareMistakes)
    .flatMap((rule) => [
      `${rule}.ts:1 @typescript-eslint/${rule}`,
      `${rule}.vue:2 @typescript-eslint/${rule}`,
    ])
    .filter((problem) => !found.includes(problem))
  // The config turns this one off in components.
  expect(missed).toEqual([
    'no-redundant-type-constituents.vue:2 @typescript-eslint/no-redundant-type-constituents',
  ])
})

test('a component’s scripts have the types of its imports and of its type parameters', async () => {
  const { problems } = project({
    'apps/web/app/common/save.ts': 'export const save = (name: string) => Promise.resolve(name)',
    'apps/web/app/common/SaveButton.vue': `<template><p /></template>
<script setup lang="ts" generic="Names extends Array<string>">
import { save } from '~/common/save'
declare const names: Names
save(names.join())
</script>`,
  })
  expect(await problems()).toEqual([`SaveButton.vue:5 ${FLOATING}`])
})

test('the cache hides nothing that a change to another file causes', async () => {
  const { problems, save } = project({
    [api('handler')]: "import { run } from './contract.ts'\nrun()",
    [api('contract')]: 'export const run = () => 1',
  })
  expect(await problems()).toEqual([])

  save(api('contract'), "import './handler.ts'\nexport const run = () => Promise.resolve(1)")
  expect(await problems()).toEqual([
    'contract.ts:1 guardrails/no-cycle',
    'handler.ts:1 guardrails/no-cycle',
    `handler.ts:2 ${FLOATING}`,
  ])

  save(api('contract'), 'export const run = () => 1')
  expect(await problems()).toEqual([])
})

test('a disable comment silences a type-aware rule, and is reported once it is not needed', async () => {
  const comment = `// eslint-disable-next-line ${FLOATING}`
  const { problems } = project({
    [api('needed')]: `${comment}\nPromise.resolve(1)\nexport {}`,
    [api('needless')]: `${comment}\nexport {}`,
  })
  expect(await problems()).toEqual(['needless.ts:1 null'])
})

test('one file is judged by the config as it is now, not as it was at the last run', async () => {
  const { root, problems } = project({ [api('a')]: 'Promise.resolve(1)\nexport {}' })
  expect([await problems(api('a')), await problems(api('a'))]).toEqual(
    Array(2).fill([`a.ts:1 ${FLOATING}`]),
  )

  writeFileSync(
    join(root, 'node_modules/.cache/eslint/last-rules.json'),
    '[["await-thenable", []]]',
  )
  expect(await problems(api('a'))).toEqual([`a.ts:1 ${FLOATING}`])
})

test('a syntax error is reported in its file', async () => {
  expect(await project({ [api('a')]: 'export const = 1' }).problems()).toEqual(['a.ts:1 null'])
})

const code =
  'export const a = Promise.resolve(1).then((n) => (n ? 1 : 2))\nconsole.log(a)\nPromise.resolve(1)'
const usesTypes = `{ create: (context) => ({ Program(node) {
  if (context.sourceCode.parserServices.program) context.report({ node, message: 'Typed' })
} }) }`

test.each([
  ['of ESLint', "rules: { 'no-console': 'error' }", ['a.ts:2 no-console', `a.ts:3 ${FLOATING}`]],
  ['that is turned off', `rules: { '${FLOATING}': 'off' }`, []],
  [
    'that needs types',
    "rules: { '@typescript-eslint/strict-boolean-expressions': ['error', { allowNumber: false }] }",
    ['a.ts:1 @typescript-eslint/strict-boolean-expressions', `a.ts:3 ${FLOATING}`],
  ],
  [
    'of their own, with types',
    `plugins: { own: { rules: { rule: ${usesTypes} } } }, rules: { 'own/rule': 'error' }`,
    ['a.ts:1 own/rule', `a.ts:3 ${FLOATING}`],
  ],
])('a user’s rule %s works', async (_name, config, expected) => {
  const { problems } = project({ [api('a')]: code }, `{ files: ['${api('*')}'], ${config} }`)
  expect(await problems(api('a'))).toEqual(expected)
})
