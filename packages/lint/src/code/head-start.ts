import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { runOxlint, type Findings } from './oxlint.ts'

type Rules = Map<string, unknown[]>
export type Oxlint = (files: string[], rules: Rules) => Promise<Findings>

const SOURCE_FILE = /(?<!\.(test|spec))\.ts$/

/**
 * For one file, loading ESLint's config takes as long as oxlint's whole run. So oxlint starts at
 * once with the rules of the last such run, and runs again if the config turns out to differ.
 */
export function withHeadStart(root: string, [path, ...others]: string[]): Oxlint {
  if (!path || others.length > 0 || !SOURCE_FILE.test(path))
    return (files, rules) => runOxlint(root, files, rules)

  const memory = join(root, 'node_modules/.cache/eslint/last-rules.json')
  const guess = lastRules(memory)
  const early = guess && runOxlint(root, [resolve(root, path)], guess).catch(() => undefined)

  return async (files, rules) => {
    const findings = await early
    const wanted = JSON.stringify([...rules])
    if (files.length === 0) return new Map()
    if (findings && wanted === JSON.stringify([...(guess ?? [])])) return findings

    mkdirSync(dirname(memory), { recursive: true })
    writeFileSync(memory, wanted)
    return runOxlint(root, files, rules)
  }
}

function lastRules(file: string): Rules | undefined {
  try {
    return new Map(JSON.parse(readFileSync(file, 'utf8')) as [string, unknown[]][])
  } catch {
    return undefined
  }
}
