import { posix } from 'node:path'
import { parseModels } from '@repo/features'
import { textAt } from './git.ts'
import type { Merge } from './history.ts'
import { pnpm } from './pnpm.ts'
import { belongsTo, removedFeatures } from './removed.ts'

const MIGRATION = /^apps\/api\/prisma\/migrations\/[^/]+\/migration\.sql$/

/** What to look at before deploying. */
export function report(merge: Merge): string {
  const sections = {
    'New settings, which .env.example describes': newSettings(merge),
    'New migrations, which the next start applies': newMigrations(merge),
    'Texts to translate or fix, which pnpm lint:messages lists': messageProblems(),
  }
  return [
    `Merged Tenon at ${merge.commits.theirs.slice(0, 7)}.`,
    ...Object.entries(sections)
      .filter(([, lines]) => lines.length > 0)
      .map(([heading, lines]) => `${heading}:\n  ${lines.join('\n  ')}`),
    'Read the corrected results in docs/upgrading.md. Then run pnpm check and pnpm test.',
  ].join('\n\n')
}

function newSettings({ commits }: Merge): string[] {
  const settingsAt = (commit: string): string[] =>
    textAt(commit, '.env.example')?.match(/(?<=^(# )?)[A-Z][A-Z\d_]+(?==)/gm) ?? []
  const known = settingsAt(commits.base)
  return [...new Set(settingsAt(commits.theirs))].filter((name) => !known.includes(name))
}

function newMigrations(merge: Merge): string[] {
  const { commits, files } = merge
  const absent = absentTables(merge)
  return [...files.theirs]
    .filter((path) => MIGRATION.test(path) && !files.ours.has(path))
    .map((path) => {
      const sql = (textAt(commits.theirs, path) ?? '').replace(/--.*/g, '')
      // One that first asks whether the table exists is safe.
      const tables = absent.filter(
        (table) =>
          new RegExp(`\\b(TABLE|ON|REFERENCES|UPDATE|INTO|FROM|JOIN)\\s+"?${table}\\b`, 'i').test(
            sql,
          ) && !sql.includes(`to_regclass('${table}')`),
      )
      const name = posix.basename(posix.dirname(path))
      if (tables.length === 0) return name
      return `${name}: WARNING, it uses ${tables.join(' and ')}, which your product has removed. Delete those statements before the next start.`
    })
}

/** The tables that the product's migrations have dropped, and any that Tenon has added to a removed feature. */
function absentTables(merge: Merge): string[] {
  const { commits, files } = merge
  const removed = removedFeatures(merge)
  const tables = new Set(
    [...files.theirs]
      .filter((path) => path.endsWith('.prisma') && belongsTo(removed, path))
      .flatMap((path) => parseModels(textAt(commits.theirs, path) ?? '').map(({ table }) => table)),
  )
  const own = [...files.ours].filter((path) => MIGRATION.test(path) && !files.theirs.has(path))
  const sql = own.map((path) => textAt(commits.ours, path)).join('\n')
  const statements = sql.matchAll(/\b(CREATE|DROP) TABLE (?:IF (?:NOT )?EXISTS )?"?(\w+)/gi)
  for (const [, verb = '', table = ''] of statements) {
    if (verb.toUpperCase() === 'DROP') tables.add(table)
    else tables.delete(table)
  }
  return [...tables]
}

function messageProblems(): string[] {
  const { isDone, output } = pnpm('lint:messages')
  if (isDone) return []
  const files = Map.groupBy(output.match(/^\S+\.json(?=: )/gm) ?? [], (file) => file)
  const counts = [...files].map(([file, { length }]) => `${file}: ${String(length)}`)
  return counts.length > 0 ? counts : output.trim().split('\n')
}
