import { spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  globSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { homesOf, paths, TEMPLATES } from './project/paths.ts'
import { commands } from './proof-products.ts'

const NOT_COPIED = /^(node_modules|dist|generated|test-results|\.(git|data|env|nuxt|output|turbo))$/

const INTEGRATIONS_TEST = 'apps/api/src/product/proof-desk/integrations.test.ts'

const isWindows = process.platform === 'win32'
const root = process.cwd()
const copy = realpathSync(mkdtempSync(join(tmpdir(), 'generated-')))
const has = (path: string) => existsSync(join(root, path))
const language = ['de', 'nl', 'fi', 'et', 'lv'].find(
  (code) => !has(`${paths.webMessages}/${code}.json`),
)

cpSync(root, copy, {
  recursive: true,
  filter: (path) => path === root || !NOT_COPIED.test(basename(path)),
})

pnpm('install --frozen-lockfile --prefer-offline')
pnpm(`generate locale ${String(language)}`)
for (const command of commands)
  pnpm(['generate', ...(typeof command === 'string' ? command.split(' ') : command)])
addByHand()
if (has(homesOf('project-notes').module)) remove('project-notes')
if (has(homesOf('passkeys', 'tenon').module)) remove('passkeys')

const failed = [
  'check',
  '--filter @repo/contracts test',
  '--filter @repo/generators test src',
  '--filter @repo/api test product/proof- test/access test/schema test/languages modules/demo platform/config',
  '--filter @repo/web test product/proof- i18n/ config/ PermissionPicker',
  'test:e2e tests/proof-',
].filter((line) => attempt(line).status !== 0)
if (failed.length > 0) fail(`Failed: pnpm ${failed.join(', pnpm ')}`)

// Each before what it builds on. The test of integrations is the proof's own.
rmSync(join(copy, INTEGRATIONS_TEST), { force: true })
for (const name of ['scim', 'sso', 'mcp', 'webhooks'])
  if (has(homesOf(name, 'tenon').module)) pnpm(`remove-feature ${name} --yes`)
pnpm('check')

if (process.argv.includes('--keep')) console.log(`The copy is in ${copy}.`)
else rmSync(copy, { recursive: true, maxRetries: 3 })

/** A feature with what the generator does not write: references, jobs, mail, an error and a setting. */
function addByHand(): void {
  const folder = fileURLToPath(new URL('proof', TEMPLATES))
  const locales = readdirSync(join(copy, paths.apiMessages))
  for (const file of globSync('**/*.txt', { cwd: folder })) {
    const path = join(copy, file.replace(/\.txt$/, ''))
    const names = path.endsWith('en.json')
      ? locales.map((locale) => `${locale}.json`)
      : [basename(path)]
    for (const name of names) cpSync(join(folder, file), join(path, '..', name))
  }
  if (!['mcp', 'webhooks'].every((name) => has(homesOf(name, 'tenon').module)))
    rmSync(join(copy, INTEGRATIONS_TEST))
  pnpm('db:migration add_proof_replies')
  pnpm('api:endpoints')
}

/** The removal names each source file or test that still uses the feature, which spares running all. */
function remove(feature: string): void {
  const said = pnpm(`remove-feature ${feature} --yes`, 'pipe')
  console.log(said)
  if (said.includes('still mentions it')) fail(`Something depends on ${feature}`)
}

function pnpm(line: string | string[], output?: 'pipe'): string {
  const { status, stdout } = attempt(line, output)
  return status === 0 ? stdout : fail(`Failed: pnpm ${String(line)}`)
}

function attempt(line: string | string[], output: 'inherit' | 'pipe' = 'inherit') {
  const args = typeof line === 'string' ? line.split(' ') : line
  console.log(`\n==> pnpm ${args.join(' ')}`)
  const started = Date.now()
  const result = spawnSync(
    'pnpm',
    args.map((one) => (isWindows && one.includes(' ') ? `"${one}"` : one)),
    {
      cwd: copy,
      env: { ...process.env, PROOF_LANGUAGE: language, APP_SUPPORTED_LOCALES: undefined },
      stdio: ['ignore', output, 'inherit'],
      encoding: 'utf8',
      // There pnpm may be a batch file.
      shell: isWindows,
    },
  )
  console.log(`==> took ${Math.round((Date.now() - started) / 1000)} s`)
  return result
}

function fail(reason: string): never {
  console.error(`\n${reason}. The copy is in ${copy}.`)
  process.exit(1)
}
