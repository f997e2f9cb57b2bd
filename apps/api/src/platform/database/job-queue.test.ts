import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, inject, test } from 'vitest'
import { loadConfig } from '#platform/config'
import { testSettings } from '#testing'
import { startModules } from '../../../src/app.ts'
import { createDatabase, query } from '../../../test/support/databases.ts'
import { migrate } from './migrate.ts'

const INDEXES = `
  SELECT indexrelid::regclass::text, indisvalid FROM pg_index
  WHERE indrelid = 'pgboss.job_common'::regclass ORDER BY 1`

async function deployment() {
  const url = await createDatabase(inject('postgresUrl'), { from: 'migrated' })
  return { url, config: loadConfig({ ...testSettings, DATABASE_URL: url }) }
}

/** As docs/deploying.md says to. Version 46 is one that builds indexes in the background. */
async function rollBackTo45(url) {
  const [{ version }] = await query(url, 'SELECT version FROM pgboss.version')
  for (let steps = version - 45; steps > 0; steps--) {
    execFileSync(process.execPath, ['node_modules/pg-boss/dist/cli.js', 'rollback'], {
      env: { PGBOSS_DATABASE_URL: url },
    })
  }
}

test('migrations that upgrade the job queue together end when its indexes are built', async () => {
  const { url, config } = await deployment()
  const indexes = await query(url, INDEXES)
  await rollBackTo45(url)
  expect(await query(url, INDEXES)).not.toEqual(indexes)
  await expect(startModules(config)).rejects.toThrow('run the db:migrate command')

  await Promise.all([migrate(config), migrate(config)])

  expect(await query(url, INDEXES)).toEqual(indexes)
})

test('an index build that fails stops the migration, and the next one tries it again', async () => {
  const { url, config } = await deployment()
  await query(
    url,
    `INSERT INTO pgboss.bam (name, version, table_name, command)
     VALUES ('kite_index', 1, 'job_common', 'CREATE INDEX ON kites (id)')`,
  )

  await expect(migrate(config)).rejects.toThrow(/kite_index.*"kites" does not exist/)

  await query(url, 'CREATE TABLE kites (id int)')
  await migrate(config)
  expect(await query(url, 'SELECT status FROM pgboss.bam')).toEqual([{ status: 'completed' }])
})

test('a release that is older than the job queue is not told to migrate', async () => {
  const { url, config } = await deployment()
  await query(url, 'UPDATE pgboss.version SET version = version + 1')
  const message = /^The job queue is at version \d+, newer than .* roll the queue back/

  await expect(startModules(config)).rejects.toThrow(message)
  await expect(migrate(config)).rejects.toThrow(message)
})

test('pg-boss is pinned, since a minor version may change its tables', () => {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))

  expect(dependencies['pg-boss']).toMatch(/^\d+\.\d+\.\d+$/)
})
