import { posix } from 'node:path'
import { git, list, remove, restore, textAt, unmerged } from './git.ts'
import type { Merge } from './history.ts'
import { belongsTo } from './removed.ts'

const README = 'README.md'

/** Undoes what git did to the product's own files by taking them for Tenon's, renamed. */
export function keepOwnFiles(merge: Merge, removed: string[], byHand: Set<string>): void {
  const { commits, files } = merge
  const isOnNeitherSide = (path: string) => !files.ours.has(path) && !files.theirs.has(path)
  const isStray = (path: string) =>
    !files.ours.has(path) && (!files.theirs.has(path) || belongsTo(removed, path))

  // A generated feature resembles the example, so git takes it for the removed example, renamed.
  const renamed = renamedByProduct(merge).filter(([from]) => !belongsTo(removed, from))
  const own = [...files.ours].filter(
    (path) =>
      !files.base.has(path) &&
      !files.theirs.has(path) &&
      !byHand.has(path) &&
      !renamed.some(([, to]) => to === path),
  )
  const changed = new Set(list('diff', '--cached', '--name-only', '--no-renames'))
  const displaced = own.filter((path) => changed.has(path))

  // A plain `git merge` also moves new files after a folder that the other side has emptied.
  const indexed = new Set(list('ls-files'))
  const missing = [...files.theirs].filter(
    (path) => !files.base.has(path) && !indexed.has(path) && !byHand.has(path),
  )
  const names = new Set([...displaced, ...missing].map((path) => posix.basename(path)))
  const moved = [...indexed].filter(
    (path) => isOnNeitherSide(path) && !byHand.has(path) && names.has(posix.basename(path)),
  )
  remove([...moved, ...unmerged().filter(isStray)])
  restore(commits.ours, displaced)
  const movedNames = new Set(moved.map((path) => posix.basename(path)))
  restore(
    commits.theirs,
    missing.filter((path) => movedNames.has(posix.basename(path))),
  )

  if (byHand.has(README) || textAt(commits.ours, README) === textAt(commits.base, README)) return
  if (files.ours.has(README)) restore(commits.ours, [README])
  else remove([README])
}

function renamedByProduct({ commits }: Merge): [from: string, to: string][] {
  const options = ['-z', '--name-status', '--find-renames', '-l0', '--diff-filter=R']
  const output = git('diff', ...options, commits.base, commits.ours)
  return [...output.matchAll(/R\d+\0(.+?)\0(.+?)\0/g)].map(([, from = '', to = '']) => [from, to])
}
