// Started by start.js, in the product's root, with the commit to merge. Nothing is installed yet.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { readText } from '@repo/features'
import { git, hasMarkers, list, resolved, tryGit, unmerged } from './git.ts'
import { describeMerge, isAncestor, joinHistories } from './history.ts'
import { GENERATED, rebuild } from './rebuild.ts'
import { Refusal } from './refusal.ts'
import { report } from './report.ts'
import { resolveConflicts } from './resolve.ts'

const WAYS_OUT = `To go on:    pnpm upstream:merge --continue
To back out: git merge --abort`

const isMerging = () => tryGit('rev-parse', '--quiet', '--verify', 'MERGE_HEAD').status === 0

try {
  console.log(mergeUpstream(process.argv[2] ?? 'MERGE_HEAD'))
} catch (error) {
  console.error(error instanceof Refusal ? error.message : error)
  if (isMerging()) console.error(`\n${WAYS_OUT}`)
  process.exitCode = 1
}

function mergeUpstream(commit: string): string {
  if (!isMerging()) {
    joinHistories(commit)
    if (isAncestor(commit, 'HEAD')) return 'There is nothing new to merge.'
    const options = ['--no-ff', '--no-commit', '--no-squash', '--strategy-option=renormalize']
    const { stderr } = tryGit('merge', ...options, commit)
    if (!isMerging()) throw new Refusal(`Git failed: ${stderr.trim()}`)
  }
  const merge = describeMerge(commit)

  // The message also records that the resolvers have run, so --continue never undoes an edit.
  const subject = `Merge Tenon at ${commit.slice(0, 7)}`
  const messageFile = git('rev-parse', '--git-path', 'MERGE_MSG').trim()
  if (!existsSync(messageFile) || !readFileSync(messageFile, 'utf8').startsWith(subject)) {
    resolveConflicts(merge)
    writeFileSync(messageFile, `${subject}\n`)
  }
  assertResolved()
  rebuild(merge)
  // Like git's own merge, without the pre-commit hook, which would lint all that Tenon changed.
  git('commit', '--no-verify', `--message=${subject}`)
  return report(merge)
}

function assertResolved(): void {
  const marked = resolved().filter((path) => existsSync(path) && hasMarkers(readText('.', path)))
  const open = new Set([...unmerged(), ...marked, ...list('diff', '--name-only')])
  const paths = [...open].filter((path) => !Object.values(GENERATED).includes(path))
  if (paths.length === 0) return
  throw new Refusal(
    `Resolve the conflicts in these files, and mark each with git add or git rm:\n  ${paths.sort().join('\n  ')}`,
  )
}
