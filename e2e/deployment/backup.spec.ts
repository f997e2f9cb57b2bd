import { client, register } from './support/client.ts'
import { deployFile, run } from './support/programs.ts'
import { startEmpty, withoutOwner } from './support/rig.ts'
import { expect, test } from './support/test.ts'

/** Read as the superuser, so a row that a policy hid from the backup would show as missing. */
async function contents({ query }) {
  const tables = await query(`
    SELECT oid::regclass::text AS name, relrowsecurity, relforcerowsecurity,
      ARRAY(SELECT unnest(relacl)::text ORDER BY 1) AS rights,
      ARRAY(SELECT polname::text FROM pg_policy WHERE polrelid = pg_class.oid ORDER BY 1) AS policies
    FROM pg_class
    WHERE relkind = 'r' AND relnamespace::regnamespace::text IN ('public', 'pgboss') ORDER BY 1`)
  for (const table of tables) {
    table.rows = await query(`SELECT each::text FROM ${table.name} each ORDER BY 1`)
  }
  return tables
}

test('a backup restores every row, right and policy on a new server, where work goes on', async ({
  rig,
}, testInfo) => {
  const file = testInfo.outputPath('app.dump')
  await rig.api.migrate()
  const old = await rig.api.serve()
  const [owner, stranger] = [await register(old.url), await register(old.url)]
  await client(old.url, owner.cookie)('POST', owner.keys, { name: 'Kept', permissions: [] })
  await old.stop()

  await run(deployFile('backup.sh'), [file], { DATABASE_SYSTEM_URL: rig.postgres.urls.system })
  const next = await startEmpty({ APP_SECRET: rig.settings.APP_SECRET })
  rig.lifetime.onEnd(next.stop)
  const restore = () =>
    run(deployFile('restore.sh'), [file], { DATABASE_URL: next.postgres.urls.owner })
  await restore()

  await expect(restore()).rejects.toThrow('already exists')
  expect(await contents(next.postgres)).toEqual(await contents(rig.postgres))
  expect(await next.api.migrate()).toEqual([])
  await next.api.run(['billing:reconcile'])

  const options = { settings: withoutOwner }
  const [{ url }] = await Promise.all([next.api.serve(options), next.api.worker(options)])
  expect((await client(url, owner.cookie)('GET', owner.keys)).data).toMatchObject([
    { name: 'Kept' },
  ])
  expect((await client(url, stranger.cookie)('GET', stranger.keys)).data).toEqual([])
  // The welcome and the notice of the key were waiting in the queue, encrypted, at the backup.
  await expect.poll(() => next.inbox.to(owner.email)).toHaveLength(2)
})
