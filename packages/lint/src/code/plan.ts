import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { ESLint } from 'eslint'
import { oxlintHas } from './oxlint.ts'
import { typeAwareRules } from './replay.ts'

/** Another plugin's rules may need types or read other files without saying so. */
const KNOWN_RULE = /^((@typescript-eslint|vue|guardrails)\/)?[^/]+$/

type Options = unknown[]
type Config = { rules?: Record<string, [severity: number, ...Options]> } | undefined

interface Plan {
  /** The files for ESLint without types. */
  quick: string[]
  /** Those of them that oxlint checks too, and with which rules. */
  typed: string[]
  rules: Map<string, Options>
  /** The files with a rule that only ESLint with types can run. */
  slow: string[]
}

/** Reads each file's rules from ESLint, so that eslint.config.js stays the only config. */
export async function planRun(eslint: ESLint, paths: string[], skipped: string[]): Promise<Plan> {
  const plan: Plan = { quick: [], typed: [], rules: new Map(), slow: [] }

  for await (const file of walk(eslint, [...new Set(paths)], skipped)) {
    const config = (await eslint.calculateConfigForFile(file)) as Config
    if (!config) continue
    const enabled = Object.entries(config.rules ?? {}).filter(([, [severity]]) => severity > 0)
    const typeAware = enabled.flatMap(([id, [, ...options]]) => {
      const name = id.replace('@typescript-eslint/', '')
      return name !== id && typeAwareRules.has(name) ? { name, options } : []
    })

    const isQuick =
      enabled.every(([id]) => KNOWN_RULE.test(id)) &&
      typeAware.every(
        ({ name, options }) =>
          oxlintHas(name) && isDeepStrictEqual(plan.rules.get(name) ?? options, options),
      )
    plan[isQuick ? 'quick' : 'slow'].push(file)
    if (!isQuick || typeAware.length === 0) continue
    plan.typed.push(file)
    for (const { name, options } of typeAware) plan.rules.set(name, options)
  }
  return plan
}

async function* walk(eslint: ESLint, paths: string[], skipped: string[]): AsyncGenerator<string> {
  for (const path of paths.filter((path) => !skipped.includes(path))) {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (stats?.isFile()) yield path
    if (!stats?.isDirectory() || (await isIgnoredFolder(eslint, path))) continue
    const entries = readdirSync(path, { withFileTypes: true }).filter(
      (entry) => !entry.isSymbolicLink(),
    )
    yield* walk(
      eslint,
      entries.map(({ name }) => join(path, name)),
      skipped,
    )
  }
}

async function isIgnoredFolder(eslint: ESLint, path: string): Promise<boolean> {
  return (
    (await eslint.isPathIgnored(join(path, 'a.ts'))) && eslint.isPathIgnored(join(path, 'a.js'))
  )
}
