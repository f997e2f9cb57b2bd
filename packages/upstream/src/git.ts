import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { Refusal } from './refusal.ts'

/** A file where the histories parted, in the product, and in Tenon. */
export interface Versions<Content = string> {
  base: Content
  ours: Content
  theirs: Content
}

/** Whatever the user has set, the result is the same. */
const SETTINGS = [
  'core.autocrlf=false',
  'core.safecrlf=false',
  'merge.conflictStyle=merge',
  // Otherwise git moves a product's files after Tenon's, when those leave a folder.
  'merge.directoryRenames=false',
  'merge.renameLimit=0',
  'merge.renames=true',
  'rerere.enabled=false',
].flatMap((setting) => ['-c', setting])

export function tryGit(...args: string[]) {
  return spawnSync('git', ['--literal-pathspecs', ...SETTINGS, ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
}

export function git(...args: string[]): string {
  const { status, stdout, stderr } = tryGit(...args)
  if (status !== 0) throw new Refusal(`Git failed: ${stderr.trim() || stdout.trim()}`)
  return stdout
}

export function list(command: string, ...args: string[]): string[] {
  return git(command, '-z', ...args)
    .split('\0')
    .filter(Boolean)
}

/** A file of a commit, or of the index's stage `:1`, `:2` or `:3`, without a BOM or CRLF. */
export function textAt(commit: string, path: string): string | undefined {
  const { status, stdout } = tryGit('cat-file', 'blob', `${commit}:${path}`)
  return status === 0 ? stdout.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n') : undefined
}

export function mapVersions<From, To>(
  { base, ours, theirs }: Versions<From>,
  change: (version: From) => To,
): Versions<To> {
  return { base: change(base), ours: change(ours), theirs: change(theirs) }
}

export const unmerged = () => [...new Set(pathsOf(list('ls-files', '--unmerged')))]

/** The paths of this merge's conflicts that have been marked as resolved. */
export const resolved = () => [...new Set(pathsOf(list('ls-files', '--resolve-undo')))]

const pathsOf = (entries: string[]) => entries.map((entry) => entry.slice(entry.indexOf('\t') + 1))

export const hasMarkers = (text: string) => /^<{7} [^]*^>{7} /m.test(text)

/** Git's merge by line. Conflicts are left between markers. */
export function mergeLines(versions: Versions): string {
  const folder = mkdtempSync(join(tmpdir(), 'merge-file-'))
  try {
    const files = (['ours', 'base', 'theirs'] as const).map((side) => {
      writeFileSync(join(folder, side), versions[side])
      return join(folder, side)
    })
    const labels = ['-L', 'product', '-L', 'base', '-L', 'Tenon']
    const { status, stdout, stderr } = tryGit('merge-file', '--stdout', ...labels, ...files)
    // Up to 127, the status counts conflicts.
    if (status === null || status > 127) throw new Refusal(`Git failed: ${stderr.trim()}`)
    return stdout
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export function stage(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
  git('add', '--', path)
}

export function remove(paths: string[]): void {
  if (paths.length > 0) git('rm', '--force', '--quiet', '--ignore-unmatch', '--', ...paths)
}

export function restore(commit: string, paths: string[]): void {
  if (paths.length === 0) return
  git('-c', 'core.hooksPath=/dev/null', 'checkout', commit, '--', ...paths)
}
