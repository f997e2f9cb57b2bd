import { hasMarkers, mergeLines, remove, stage, textAt } from './git.ts'
import type { Merge } from './history.ts'
import { belongsTo } from './removed.ts'

/** The file's name and its folder's. */
const tailOf = (path: string) => path.split('/').slice(-2).join('/')

/**
 * Takes the product's edits along with a file that Tenon has moved, and changed so much that git no
 * longer knows it. If the edits conflict, git's own conflict stands.
 */
export function followMove({ commits, files }: Merge, path: string, removed: string[]): void {
  const [target, ...others] = [...files.theirs].filter(
    (one) => tailOf(one) === tailOf(path) && !files.base.has(one) && !files.ours.has(one),
  )
  if (!target || others.length > 0 || belongsTo(removed, target)) return
  const [base, ours, theirs] = [
    textAt(':1', path),
    textAt(':2', path),
    textAt(commits.theirs, target),
  ]
  if (base === undefined || ours === undefined || theirs === undefined) return

  const merged = mergeLines({ base, ours, theirs })
  if (hasMarkers(merged)) return
  stage(target, merged)
  remove([path])
}
