import { posix } from 'node:path'
import { isSchemaFile, joinSchema, sortSchemaFiles } from '@repo/features'
import { migrationBetween, migrationFolder } from '@repo/features/migration'
import { Refusal } from '../refusal.ts'
import type { Draft } from './draft.ts'
import { paths } from './paths.ts'

export function schemaOf(draft: Draft): string {
  const files = sortSchemaFiles(
    [paths.api, 'apps/api/prisma'].flatMap((folder) => draft.filesIn(folder)).filter(isSchemaFile),
  )
  return joinSchema(files.map((file) => draft.read(file)))
}

/** Someone's unfinished change must not slip into a generated migration. */
export async function assertMigrated(draft: Draft): Promise<void> {
  if (!(await migrationBetween(draft.read(paths.snapshot), schemaOf(draft)))) return
  throw new Refusal('The schema has changes with no migration. Run pnpm db:migration <name> first.')
}

export async function addMigration(draft: Draft, name: string): Promise<void> {
  const schema = schemaOf(draft)
  const sql = await migrationBetween(draft.read(paths.snapshot), schema)
  if (!sql) return
  const existing = draft
    .filesIn(paths.migrations)
    .map((file) => posix.basename(posix.dirname(file)))
  draft.create(`${paths.migrations}/${migrationFolder(name, existing)}/migration.sql`, sql)
  draft.edit(paths.snapshot, () => schema)
}
