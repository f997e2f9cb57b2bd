import { globSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'

export const API = 'apps/api/src'
export const CONTRACTS = 'packages/contracts/src'

/** Sorted paths from the repository's root, with forward slashes. */
export function filesMatching(root: string, ...patterns: string[]): string[] {
  return globSync(patterns, { cwd: root })
    .map((path) => path.replaceAll(sep, '/'))
    .sort()
}

export function readText(root: string, path: string): string {
  return readFileSync(join(root, path), 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n')
}
