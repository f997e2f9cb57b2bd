import { randomUUID } from 'node:crypto'
import type { Rig } from '@repo/production-rig'
import { signedInWith, tenonTeams } from '../contenders/tenon.ts'
import { member } from '../teams.ts'
import { median, medianMs, type Call } from '../timing.ts'

const TEAMS = 3
const [SMALL, LARGE, BYSTANDER] = [0, 1, 2]
const AT_ONCE = 20
const ROUNDS = 5

/** What one tenant's usage costs another, and what a quota costs as its events pile up. */
export async function fairness(rig: Rig): Promise<object> {
  await rig.api.migrate()
  await rig.api.seed()
  await rig.postgres.query(tenonTeams(TEAMS))
  await rig.postgres.query(usageEvents(SMALL, 1000))
  await rig.postgres.query(usageEvents(LARGE, 1_000_000))
  await rig.postgres.query('VACUUM ANALYZE')
  const { url } = await rig.api.serve({
    settings: { ALLOWANCES_WITHOUT_PLAN: 'api-calls=999999999', RATE_LIMIT_FACTOR: '1000000' },
  })

  const list = (team: number) => () => call(url, team, '/team/members')
  const spend = (team: number) => () =>
    call(url, team, '/usage/events', {
      code: 'api-calls',
      quantity: 1,
      idempotency_key: randomUUID(),
    })

  const work: Record<string, () => Promise<number>> = {
    'A list, alone': () => medianMs(list(BYSTANDER)),
    'A list, beside 20 lists of another tenant': () => beside(list(LARGE), list(BYSTANDER)),
    'A list, beside 20 usage events of another tenant': () => beside(spend(LARGE), list(BYSTANDER)),
    'Spending a quota at 1,000 events': () => medianMs(spend(SMALL)),
    'Spending a quota at 1,000,000 events': () => medianMs(spend(LARGE)),
  }

  const taken = new Map(Object.keys(work).map((name) => [name, [] as number[]]))
  // The first round warms up. Taking turns lets a slow spell of the machine fall on every row.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [name, measure] of Object.entries(work)) {
      const ms = await measure()
      if (round > 0) taken.get(name)?.push(ms)
    }
  }
  return Object.fromEntries(
    [...taken].map(([name, all]) => [name, { 'median ms': Number(median(all).toFixed(1)) }]),
  )
}

function usageEvents(team: number, count: number): string {
  return `
    INSERT INTO usage_events (id, tenant_id, feature_id, quantity, idempotency_key, occurred_at, is_billable)
    SELECT gen_random_uuid(), '${member(TEAMS, team, 0).teamId}', id, 1, md5(n::text), now(), false
    FROM features, generate_series(1, ${count}) n WHERE code = 'api-calls'`
}

async function call(url: string, team: number, path: string, body?: object): Promise<void> {
  const { teamId, token } = member(TEAMS, team, 0)
  const response = await fetch(`${url}/api/v1/tenant/${teamId}${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { ...signedInWith(token), ...(body && { 'content-type': 'application/json' }) },
    body: JSON.stringify(body),
  })
  const text = await response.text()
  if (!response.ok) throw new Error(`${path}: ${response.status} ${text}`)
}

async function beside(load: Call, measured: Call): Promise<number> {
  let isOver = false
  const senders = Array.from({ length: AT_ONCE }, async () => {
    while (!isOver) await load()
  })
  const [ms] = await Promise.all([medianMs(measured).finally(() => (isOver = true)), ...senders])
  return ms
}
