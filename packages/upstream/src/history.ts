import { git, list, mapVersions, tryGit, type Versions } from './git.ts'
import { Refusal } from './refusal.ts'

export interface Merge {
  commits: Versions
  files: Versions<Set<string>>
}

export function describeMerge(theirs: string): Merge {
  const base = git('merge-base', 'HEAD', theirs).trim()
  const commits = { base, ours: git('rev-parse', 'HEAD').trim(), theirs }
  const filesOf = (commit: string) => new Set(list('ls-tree', '-r', '--name-only', commit))
  return { commits, files: mapVersions(commits, filesOf) }
}

export const isAncestor = (commit: string, of: string) =>
  tryGit('merge-base', '--is-ancestor', commit, of).status === 0

/** A product from the packed template has no commit of Tenon's. Its first names the one it was packed from. */
export function joinHistories(theirs: string): void {
  if (tryGit('merge-base', 'HEAD', theirs).status === 0) return
  if (git('rev-parse', '--is-shallow-repository').trim() === 'true') {
    throw new Refusal('This clone is shallow. Run git fetch --unshallow, and try again.')
  }
  const trailer = '--format=%(trailers:key=Template-Commit,valueonly)'
  const [template] = /\b[\da-f]{40,}/.exec(git('log', '--max-parents=0', trailer)) ?? []
  const join = ['merge', '--strategy=ours', '--allow-unrelated-histories']
  if (!template || tryGit('merge-base', template, theirs).status !== 0) {
    throw new Refusal(
      `Your history shares nothing with upstream, and your first commit names no Template-Commit that upstream has. If the remote is right, name the commit of Tenon that you started from, and try again:\n  git ${join.join(' ')} -m "Join Tenon's history" <commit>`,
    )
  }
  git(...join, '--no-ff', '--no-verify', "--message=Join Tenon's history", template)
  console.log(`Joined your history to Tenon's at ${template.slice(0, 7)}.`)
}
