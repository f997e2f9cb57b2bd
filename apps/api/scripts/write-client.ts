import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { createClient } from '@hey-api/openapi-ts'
import { brand } from '@repo/brand'
import { describeApi } from '../src/platform/openapi/document.ts'

const product = brand.name
  .toLowerCase()
  .replace(/[^a-z\d]+/g, '-')
  .replace(/^-|-$/g, '')
const { values } = parseArgs({
  args: process.argv.slice(2).filter((argument) => argument !== '--'),
  options: {
    out: { type: 'string', default: 'dist/api-client' },
    url: { type: 'string', default: 'http://localhost:3000' },
    name: { type: 'string', default: `${product}-api` },
    version: { type: 'string', default: '1.0.0' },
  },
})
const folder = resolve(values.out)
const write = (name: string, json: object) =>
  writeFileSync(join(folder, name), `${JSON.stringify(json, null, 2)}\n`)

mkdirSync(folder, { recursive: true })
write(
  'openapi.json',
  describeApi({ audience: 'customers', url: values.url, cookieName: '', requiresStepUp: true }),
)
write('package.json', {
  name: values.name,
  version: values.version,
  description: `A typed client for the ${brand.name} API`,
  type: 'module',
  files: ['lib', 'openapi.json'],
  exports: { '.': './lib/index.js', './client': './lib/client/index.js' },
})
write('tsconfig.json', {
  include: ['src'],
  compilerOptions: {
    strict: true,
    declaration: true,
    module: 'nodenext',
    target: 'es2023',
    rootDir: 'src',
    outDir: 'lib',
    types: [],
  },
})

await createClient({
  input: join(folder, 'openapi.json'),
  output: { path: join(folder, 'src'), module: { extension: '.js' } },
  plugins: [
    { name: '@hey-api/client-fetch', includeInEntry: true },
    '@hey-api/typescript',
    '@hey-api/sdk',
  ],
  logs: { level: 'silent', file: false },
})

const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc')
process.exitCode =
  spawnSync(process.execPath, [compiler, '--project', folder], { stdio: 'inherit' }).status ?? 1
if (process.exitCode === 0) console.log(`The client is in ${values.out}, ready for npm publish.`)
