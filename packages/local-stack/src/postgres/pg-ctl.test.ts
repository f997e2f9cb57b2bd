import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { isListening } from '../ports.ts'
import { Lifetime } from '../processes/lifetime.ts'
import { ownerUrl, withClient } from './connection.ts'
import { scratchCluster } from './scratch.ts'
import { startPostgres } from './server.ts'

async function asOnWindows() {
  const lifetime = new Lifetime()
  onTestFinished(() => lifetime.end())
  return { lifetime, cluster: { ...(await scratchCluster(lifetime)), usesPgCtl: true } }
}

test('through pg_ctl, PostgreSQL starts with its settings, and stops with the run', async () => {
  const { lifetime, cluster } = await asOnWindows()
  await startPostgres(lifetime, cluster, { cluster_name: 'two words' })

  const { rows } = await withClient(ownerUrl(cluster), (db) => db.query('SHOW cluster_name'))
  expect(rows).toEqual([{ cluster_name: 'two words' }])

  await lifetime.end()
  expect(await isListening(cluster.port)).toBe(false)
})

test('through pg_ctl, a PostgreSQL that stops is noticed', async () => {
  const { lifetime, cluster } = await asOnWindows()
  const server = await startPostgres(lifetime, cluster)
  expect(server.isRunning()).toBe(true)

  process.kill(await server.pid, 'SIGINT')
  await server.exited
  expect(server.isRunning()).toBe(false)
})

test('through pg_ctl, a PostgreSQL that cannot start says why', async () => {
  const { lifetime, cluster } = await asOnWindows()
  const other = createServer().listen(cluster.port, '127.0.0.1')
  await once(other, 'listening')
  onTestFinished(() => void other.close())

  await expect(startPostgres(lifetime, cluster)).rejects.toThrow('could not create any TCP/IP')
})
