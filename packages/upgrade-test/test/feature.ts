import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { git, linesOf, pnpm } from './support/commands.ts'

export const FEATURE = 'support-tickets'
const FIELDS = ['title:string', 'body:text?', 'priority:int', 'due_at:date?', 'done:boolean']

/** The user's own work on the release: generated, then edited. Gives the files that it adds. */
export async function addFeature(product) {
  function edit(path, before, after) {
    const text = readFileSync(join(product, path), 'utf8')
    expect(text).toContain(before)
    writeFileSync(join(product, path), text.replace(before, after))
  }

  await pnpm(product, 'generate', 'feature', FEATURE, ...FIELDS)

  edit(
    `apps/api/prisma/schema/${FEATURE}.prisma`,
    '  createdAt ',
    '  closedAt  DateTime? @map("closed_at") @db.Timestamptz(3)\n  createdAt ',
  )
  await pnpm(product, 'db:migration', 'add_closed_at')

  await git(product, 'add', '--all')
  await git(product, 'commit', '--message=Add support tickets')
  return linesOf(await git(product, 'diff', '--name-only', '--diff-filter=A', 'HEAD~'))
}
