import { readFileSync } from 'node:fs'
import { ESLint } from 'eslint'
import tseslint from 'typescript-eslint'
import { createConfig } from '../src/index.ts'
import { createProject } from './project.ts'

const repositoryFile = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')
const emptyFiles = (folders, names) =>
  Object.fromEntries(
    folders.flatMap((folder) => names.map((name) => [`${folder}/${name}`, 'export const x = 1'])),
  )

const modules = ['identity', 'tenancy', 'billing', 'notes', 'admin', 'demo']
const features = ['foundation/auth', 'core/team', 'core/billing', 'core/catalog', 'product/notes']

export const skeleton = {
  'tsconfig.base.json': repositoryFile('tsconfig.base.json'),
  'apps/api/tsconfig.json': repositoryFile('apps/api/tsconfig.json'),
  'apps/api/package.json': repositoryFile('apps/api/package.json'),
  ...emptyFiles(
    modules.map((name) => `apps/api/src/modules/${name}`),
    ['index.ts', 'actions/inner.ts'],
  ),
  ...emptyFiles(
    ['database', 'http', 'errors'].map((name) => `apps/api/src/platform/${name}`),
    ['index.ts', 'inner.ts'],
  ),
  ...emptyFiles(
    features.map((name) => `apps/web/app/features/${name}`),
    ['index.ts', 'composables/inner.ts'],
  ),
  ...emptyFiles(['apps/web/app/common'], ['format.ts']),
}

/** The rules that `code` breaks when it is saved as `file`, under the repository's own config. */
export async function brokenRules(file, code, { others = {}, typed = false } = {}) {
  const root = createProject({ ...skeleton, ...others, [file]: code })
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [...createConfig(root), typed ? {} : tseslint.configs.disableTypeChecked],
  })
  const [{ messages }] = await eslint.lintFiles(file)
  const unread = messages.find(({ ruleId }) => !ruleId)
  if (unread) throw new Error(unread.message)
  return [...new Set(messages.map(({ ruleId }) => ruleId))]
}

export async function brokenGuardrails(file, code, options?) {
  const rules = await brokenRules(file, code, options)
  return rules.filter((rule) => rule.startsWith('guardrails/')).map((rule) => rule.split('/')[1])
}
