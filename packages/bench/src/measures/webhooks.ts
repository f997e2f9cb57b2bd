import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Rig } from '@repo/production-rig'
import { signedInWith, tenonTeams } from '../contenders/tenon.ts'
import { member } from '../teams.ts'

const [TEAMS, EVENTS] = [100, 10_000]
const settings = { RATE_LIMIT_FACTOR: '1000000', OUTBOUND_ALLOWED_HOSTS: '127.0.0.1' }

/** One worker empties a queue of 10,000 deliveries, for 100 tenants with an endpoint each. */
export async function webhooks(rig: Rig): Promise<object> {
  let [hanging, received, firstAt, lastAt] = [0, 0, 0, 0]
  const receiver = createServer((request, response) => {
    request.resume()
    if (Number(request.url?.slice(1)) < hanging) return
    response.end()
    lastAt = performance.now()
    if (++received === 1) firstAt = lastAt
  }).listen(0, '127.0.0.1')
  await once(receiver, 'listening')
  rig.lifetime.onEnd(() => receiver.close().closeAllConnections())

  await rig.api.migrate()
  await rig.postgres.query(tenonTeams(TEAMS))
  const { url } = await rig.api.serve({ settings })
  async function post(team: number, path: string, body: object) {
    const { teamId, token } = member(TEAMS, team, 0)
    const response = await fetch(`${url}/api/v1/tenant/${teamId}/webhook-endpoints${path}`, {
      method: 'POST',
      headers: { ...signedInWith(token), 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })
    if (!response.ok) throw new Error(await response.text())
    return ((await response.json()) as { data: { id: string } }).data.id
  }
  const { port } = receiver.address() as AddressInfo
  const ids: string[] = []
  for (let team = 0; team < TEAMS; team++)
    ids.push(await post(team, '', { url: `http://127.0.0.1:${port}/${team}`, events: ['*'] }))

  async function measure(hang: number) {
    ;[hanging, received] = [hang, 0]
    for (let sent = 0; sent < EVENTS; sent += TEAMS)
      await Promise.all(ids.map((id, team) => post(team, `/${id}/test`, {})))
    await rig.postgres.query('ANALYZE')
    const worker = await rig.api.worker({ settings })
    const expected = (EVENTS * (TEAMS - hang)) / TEAMS
    while (received < expected && worker.isRunning()) await sleep(100)
    await worker.kill()
    const seconds = (lastAt - firstAt) / 1000
    return {
      delivered: received,
      seconds: +seconds.toFixed(1),
      'a second': Math.round(received / seconds),
    }
  }

  return { 'All respond': await measure(0), 'Ten hang': await measure(10) }
}
