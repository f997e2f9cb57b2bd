import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire, findPackageJSON } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'
import { WEB } from '../files.ts'
import { pathFrom } from '../imports/resolve.ts'
import { copyWebScripts } from './web-scripts.ts'

export type Findings = Map<
  string,
  { rule: string; message: string; loc: { line: number; column: number } }[]
>

interface Diagnostic {
  filename: string
  /** Such as `typescript(no-floating-promises)`. A syntax error has none. */
  code?: string
  message: string
  help?: string
  labels: { span: { line: number; column: number } }[]
}

const oxlint = dirname(findPackageJSON('oxlint', import.meta.url) ?? '')
const schema = readFileSync(join(oxlint, 'configuration_schema.json'), 'utf8')
const ruleNames = new Set(schema.match(/(?<="typescript\/)[\w-]+/g))

/** Windows allows a command 32,767 characters. */
const MAX_FILES = process.platform === 'win32' ? 300 : 5000

export const oxlintHas = (rule: string) => ruleNames.has(rule)

export async function runOxlint(
  root: string,
  files: string[],
  rules: Map<string, unknown[]>,
): Promise<Findings> {
  const findings: Findings = new Map()
  if (files.length === 0) return findings

  // Under the web app, whose packages its scripts import, in a folder that git and Nuxt ignore.
  mkdirSync(join(root, 'apps/web/.data'), { recursive: true })
  const scratch = mkdtempSync(join(root, 'apps/web/.data/lint-'))
  try {
    const isWeb = (file: string) => pathFrom(root, file).startsWith(`${WEB}/`)
    const copies = files.some(isWeb) ? copyWebScripts(root, scratch) : undefined
    const originals = new Map(files.map((file) => [copies?.get(file) ?? file, file]))
    const config = join(scratch, 'oxlint.json')
    writeFileSync(config, JSON.stringify(configFor(rules)))

    const left = [...originals.keys()].map((file) => relative(root, file))
    while (left.length > 0) {
      for (const { filename, code, message, help, labels } of await run(
        root,
        config,
        left.splice(0, MAX_FILES),
      )) {
        const file = originals.get(resolve(root, filename))
        const rule = /\((.+)\)/.exec(code ?? '')?.[1]
        // ESLint reports a syntax error itself.
        if (file && !rule) continue
        if (!file || !rule || !rules.has(rule))
          throw new Error(`${filename}: ${message} ${help ?? ''}`)
        const { line = 1, column = 1 } = labels[0]?.span ?? {}
        const finding = {
          rule,
          message: [message, help].join(' ').trim(),
          loc: { line, column: column - 1 },
        }
        findings.set(file, [...(findings.get(file) ?? []), finding])
      }
    }
    return findings
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

function configFor(rules: Map<string, unknown[]>) {
  return {
    plugins: ['typescript'],
    categories: { correctness: 'off' },
    options: { typeAware: true, respectEslintDisableDirectives: false },
    rules: Object.fromEntries(
      [...rules].map(([name, options]) => [`typescript/${name}`, ['error', ...options]]),
    ),
  }
}

function run(root: string, config: string, files: string[]): Promise<Diagnostic[]> {
  const flags = ['--config', config, '--disable-nested-config', '--no-ignore', '--format=json']
  const env = { ...process.env, OXLINT_TSGOLINT_PATH: tsgolint() }
  const options = { cwd: root, env, maxBuffer: Infinity }
  return new Promise((done, fail) => {
    execFile(
      process.execPath,
      [join(oxlint, 'bin/oxlint'), ...flags, ...files],
      options,
      (error, output, complaint) => {
        const report = output.startsWith('{')
          ? (JSON.parse(output) as { diagnostics: Diagnostic[] })
          : undefined
        // It also exits with 1 for what it finds.
        if (report && (!error || report.diagnostics.length > 0)) done(report.diagnostics)
        else fail(new Error(`oxlint failed: ${output}${complaint}`))
      },
    )
  })
}

/** oxlint would look for it at the root, where it is not installed. */
function tsgolint(): string {
  const { platform, arch } = process
  const wrapper = createRequire(import.meta.resolve('oxlint-tsgolint/package.json'))
  return wrapper.resolve(
    `@oxlint-tsgolint/${platform}-${arch}/tsgolint${platform === 'win32' ? '.exe' : ''}`,
  )
}
