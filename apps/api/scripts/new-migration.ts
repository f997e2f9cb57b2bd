import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import { demandsIn, lossesIn, migrationBetween, migrationFolder } from '@repo/features/migration'
import { prismaFolder, readSchema, snapshotFile } from './schema-diff.ts'

const command = new Command('pnpm db:migration')
  .argument('[name...]', 'what changes, such as add_due_date')
  .option('--empty', 'write it though the schema has not changed, for SQL of your own')
  .option('--allow-data-loss', 'write it though it drops or converts a table or column')
  .parse()
const options = command.opts<{ empty?: true; allowDataLoss?: true }>()

const name = command.args
  .join('_')
  .trim()
  .replace(/([a-z\d])([A-Z])/g, '$1_$2')
  .replace(/[\s-]+/g, '_')
  .toLowerCase()
if (!/^[a-z\d]\w{0,99}$/.test(name)) {
  command.error('Name the migration in letters and digits, as in: pnpm db:migration add_due_date')
}

const schema = readSchema()
const sql = await migrationBetween(readFileSync(snapshotFile, 'utf8'), schema).catch(
  (error: unknown) => command.error((error as Error).message),
)
if (!sql && !options.empty) {
  command.error(
    'The schema has not changed, so nothing was written. Edit a feature’s .prisma file first, or add --empty to write SQL of your own.',
  )
}
if (lossesIn(sql).length > 0 && !options.allowDataLoss) {
  command.error(
    listing('This would destroy data, so nothing was written:', lossesIn(sql)) +
      'If you mean it, add --allow-data-loss. To rename, add it too, then replace the DROP and ADD with a RENAME before the next start.',
  )
}

const migrations = join(prismaFolder, 'migrations')
const folder = join(migrations, migrationFolder(name, readdirSync(migrations)))
mkdirSync(folder)
writeFileSync(join(folder, 'migration.sql'), sql)
writeFileSync(snapshotFile, schema)
console.log(`Wrote ${join(folder, 'migration.sql')}. Read it; the next start applies it.`)

if (demandsIn(sql).length > 0) {
  console.warn(
    listing('This fails if the table has rows that do not fit:', demandsIn(sql)) +
      'Give the column a default, or fill it in earlier in the migration.',
  )
}

function listing(title: string, lines: string[]): string {
  return `${title}\n${lines.map((line) => `  ${line}\n`).join('')}`
}
