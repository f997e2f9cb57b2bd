import { randomBytes } from 'node:crypto'
import { get } from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Rig } from '@repo/production-rig'
import { signedInWith, tenonTeams } from '../contenders/tenon.ts'
import { startServer } from '../server.ts'
import { member } from '../teams.ts'
import { median } from '../timing.ts'
import { residentMegabytes } from '../usage.ts'

const WEB = join(import.meta.dirname, '../../../../apps/web/.output/server/index.mjs')
const MB = 2 ** 20
const settings = { RATE_LIMIT_FACTOR: '1000000' }

type Caller = ReturnType<typeof member>

async function post(url: string, { token }: Caller, body: FormData | object) {
  const isJson = !(body instanceof FormData)
  const headers = { ...signedInWith(token), ...(isJson && { 'content-type': 'application/json' }) }
  const response = await fetch(url, {
    method: 'POST',
    headers,
    body: isJson ? JSON.stringify(body) : body,
  })
  if (!response.ok) throw new Error(`${url}: ${response.status} ${await response.text()}`)
  return ((await response.json()) as { data: { url: string } }).data
}

/** Twenty uploads of 25 MB at once, then as many downloads: through nginx, the web app and the API. */
export async function files(rig: Rig): Promise<object> {
  await rig.api.migrate()
  await rig.postgres.query(tenonTeams(1))
  const api = await rig.api.serve({ settings })
  const web = await startServer(rig, [WEB], {
    NUXT_API_URL: api.url,
    NUXT_PUBLIC_APP_URL: rig.settings.APP_URL,
  })
  const { url } = await rig.startNginx({ api: [Number(new URL(web.url).port)] })
  const caller = member(1, 0, 0)

  async function transfer(count: number, bytes: number) {
    const body = new FormData()
    body.set('file', new File([Buffer.alloc(16), randomBytes(bytes - 16)], 'file.bin'))
    const uploads = Array.from({ length: count }, () =>
      post(`${url}/api/v1/tenant/${caller.teamId}/files`, caller, body),
    )
    const downloads = (await Promise.all(uploads)).map(async (file) => {
      const response = await fetch(url + file.url, { headers: signedInWith(caller.token) })
      if ((await response.arrayBuffer()).byteLength !== bytes)
        throw new Error('A download was cut short.')
    })
    await Promise.all(downloads)
  }

  await transfer(2, 1024)
  const watched = [
    ['API', api.pid],
    ['Web app', web.pid],
  ] as const
  const rows = watched.map(([name, pid]) => ({
    name,
    pid,
    before: residentMegabytes(pid),
    peak: 0,
  }))
  const timer = setInterval(() => {
    for (const row of rows) row.peak = Math.max(row.peak, residentMegabytes(row.pid))
  }, 20)
  await transfer(20, 25 * MB).finally(() => clearInterval(timer))
  return Object.fromEntries(
    rows.map(({ name, before, peak }) => [
      name,
      { 'MB before': Math.round(before), 'MB more at the peak': Math.round(peak - before) },
    ]),
  )
}

/** Everyone in 80 teams of 25 has a stream open, over two replicas. Then each team changes something. */
export async function streams(rig: Rig): Promise<object> {
  const [teams, size] = [80, 25]
  await rig.api.migrate()
  await rig.postgres.query(tenonTeams(teams))
  const replicas = [await rig.api.serve({ settings }), await rig.api.serve({ settings })]
  const { url } = await rig.startNginx({ api: replicas.map(({ port }) => port) })
  const pids = replicas.map(({ pid }) => pid)
  const resident = () => pids.reduce((sum, pid) => sum + residentMegabytes(pid), 0)
  const sentAt: number[] = []
  const delays: number[] = []

  const open = (team: number, place: number) =>
    new Promise((resolve, reject) => {
      const headers = signedInWith(member(teams, team, place).token)
      const request = get(`${url}/api/v1/stream`, { headers, agent: false }, (response) => {
        response
          .on('error', reject)
          .once('data', resolve)
          .on('data', (bytes: Buffer) => {
            if (bytes.includes('"role"')) delays.push(performance.now() - Number(sentAt[team]))
          })
      }).on('error', reject)
      rig.lifetime.onEnd(() => void request.destroy())
    })

  const before = resident()
  for (let team = 0; team < teams; team++)
    await Promise.all(Array.from({ length: size }, (_, place) => open(team, place)))
  await sleep(5000)
  const grown = resident() - before
  const connections = await rig.postgres.query(
    `SELECT FROM pg_stat_activity WHERE usename ~ '_(tenant|system)$'`,
  )

  for (let team = 0; team < teams; team++) {
    const owner = member(teams, team, 0)
    sentAt[team] = performance.now()
    await post(`${url}/api/v1/tenant/${owner.teamId}/team/roles`, owner, {
      name: 'New',
      permissions: [],
    })
    await sleep(100)
  }
  await sleep(3000)
  return {
    Streams: teams * size,
    'Told of the change': delays.length,
    'p99 ms': Math.round(Number(delays.sort((a, b) => a - b)[Math.floor(delays.length * 0.99)])),
    'KB for each': Math.round((grown * 1024) / (teams * size)),
    'Database connections': connections.length,
  }
}

/** A use that takes a quota to 100% notifies every admin, in a team of 10 and in one of 1,000. */
export async function fanOut(rig: Rig): Promise<object> {
  const teams = 42
  const [small, large] = [member(teams, 0, 0), member(teams, 1, 0)]
  await rig.api.migrate()
  await rig.api.seed()
  await rig.postgres.query(`${tenonTeams(teams)};
    DELETE FROM memberships USING people WHERE user_id = people.id AND team < 2 AND NOT is_owner;
    INSERT INTO memberships (tenant_id, user_id, role_id)
      SELECT tenant_id, people.id, roles.id FROM roles, people
      WHERE roles.name = 'admin' AND n >= ${teams}
        AND (tenant_id = '${small.teamId}' AND n < ${teams + 9} OR tenant_id = '${large.teamId}' AND n < ${teams + 999});
    UPDATE features SET meter_aggregation = 'max' WHERE code = 'api-calls'`)
  const { port } = await rig.api.serve({
    settings: { ...settings, ALLOWANCES_WITHOUT_PLAN: 'api-calls=1' },
  })
  const { url } = await rig.startNginx({ api: [port] })

  const rows = [
    { members: 10, owner: small, taken: [] as number[] },
    { members: 1000, owner: large, taken: [] as number[] },
  ]
  for (let round = 0; round < 200; round++) {
    for (const { owner, taken } of rows) {
      const start = performance.now()
      await post(`${url}/api/v1/tenant/${owner.teamId}/usage/events`, owner, {
        code: 'api-calls',
        quantity: 1,
        idempotency_key: String(round),
      })
      taken.push(performance.now() - start)
    }
  }
  return Object.fromEntries(
    rows.map(({ members, taken }) => [
      `${members} members`,
      { 'median ms': Number(median(taken).toFixed(1)) },
    ]),
  )
}
