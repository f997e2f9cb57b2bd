import { hash } from 'node:crypto'
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** ESLint's cache notices a change to a file or its settings, but not to the code of a rule. */
const RULE_SOURCES = ['pnpm-lock.yaml', 'eslint.config.*', 'packages/lint/src/**/*.ts']

/** Runs on different folders go side by side, so each has a file. Runs on single files share one. */
export function cacheFile(root: string, paths: string[]): string {
  const sources = globSync(RULE_SOURCES, { cwd: root }).sort()
  const folders = paths.filter((path) => !/\.\w+$/.test(path))
  const key = [...folders, ...sources.map((file) => readFileSync(join(root, file), 'utf8'))]
  return join(root, 'node_modules/.cache/eslint', hash('sha1', key.join('\0')))
}
