import { existsSync } from 'node:fs'
import { readSchema } from '@repo/features'
import { git, list, mapVersions, mergeLines, restore, stage, textAt } from './git.ts'
import type { Merge } from './history.ts'
import { pnpm } from './pnpm.ts'
import { Refusal } from './refusal.ts'
import { mergeSnapshots } from './snapshot.ts'

export const GENERATED = {
  lockfile: 'pnpm-lock.yaml',
  snapshot: 'apps/api/prisma/migrated.snapshot',
  endpoints: 'docs/api/endpoints.md',
}

/** Installs, writes the generated files, and formats what the merge has combined. */
export function rebuild({ commits }: Merge): void {
  const { lockfile, snapshot } = GENERATED
  const versionsOf = (path: string) => mapVersions(commits, (commit) => textAt(commit, path) ?? '')
  stage(snapshot, mergeSnapshots(versionsOf(snapshot), readSchema('.')))

  console.log('Installing, and rebuilding the generated files.')
  // pnpm resolves conflict markers in its lockfile, and keeps the versions that each side had locked.
  stage(lockfile, mergeLines(versionsOf(lockfile)))
  try {
    run('install', '--no-frozen-lockfile')
  } catch (error) {
    restore(commits.theirs, [lockfile])
    throw error
  }
  // Each is staged at once, because `git merge --abort` refuses over an unstaged change.
  git('add', '--update')
  run('api:endpoints')
  git('add', '--update')

  const differingFrom = (commit: string) => list('diff', '--cached', '--name-only', commit)
  const fromTenon = new Set(differingFrom(commits.theirs))
  const combined = differingFrom(commits.ours).filter(
    (path) => fromTenon.has(path) && existsSync(path),
  )
  if (combined.length === 0) return
  try {
    run('exec', 'prettier', '--write', '--ignore-unknown', '--log-level=warn', ...combined)
  } finally {
    git('add', '--update')
  }
}

function run(...args: string[]): void {
  const { isDone, output } = pnpm(...args)
  if (isDone) return
  throw new Refusal(
    `${output.trim()}\n\npnpm ${args.slice(0, 2).join(' ')} failed. Fix the cause, and stage any edit with git add.`,
  )
}
