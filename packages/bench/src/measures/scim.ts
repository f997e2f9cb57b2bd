import type { Rig } from '@repo/production-rig'
import { post, watchStripeCalls } from '../calls.ts'
import { signedInWith, tenonTeams } from '../contenders/tenon.ts'
import { member } from '../teams.ts'

const SIZES = [1000, 5000]
const AT_ONCE = 4

/** A tenant on a plan priced by the seat gets its users, and then a group of them all, with the rate limits on. */
export async function scim(rig: Rig): Promise<object> {
  await rig.api.migrate()
  await rig.api.seed()
  await rig.postgres.query(tenonTeams(SIZES.length))
  await rig.postgres.query(`
    UPDATE sessions SET created_at = now();
    INSERT INTO tenant_overrides (tenant_id, code, reason)
    SELECT id, 'team-members', 'Benchmark' FROM tenants WHERE slug LIKE 'team-%';
    INSERT INTO email_domains (id, tenant_id, domain, token, verified_at)
    SELECT gen_random_uuid(), id, slug || '.test', '', now() FROM tenants WHERE slug LIKE 'team-%'`)
  const { url } = await rig.api.serve()
  await rig.api.worker()
  rig.stripe.sendWebhooksTo(url)

  const tokens: string[] = []
  for (const team of SIZES.keys()) tokens.push(await subscribe(rig, url, team))

  const rows: Record<string, object> = {}
  for (const [team, size] of SIZES.entries()) {
    const headers = { authorization: `Bearer ${String(tokens[team])}` }
    const send = (path: string, body: object) =>
      post<{ id: string }>(`${url}/api/scim/v2${path}`, body, headers)
    const calls = watchStripeCalls('POST')
    const members: { value: string }[] = []
    let next = 0
    async function sender() {
      while (next < size)
        members.push({
          value: (await send('/Users', { userName: `user${next++}@team-${team}.test` })).id,
        })
    }
    const users = await seconds(() => Promise.all(Array.from({ length: AT_ONCE }, sender)))
    const group = await seconds(() => send('/Groups', { displayName: 'Everyone', members }))
    // This one gives a role, and is filled as Entra does it.
    const { id } = await send('/Groups', { displayName: 'Admin' })
    const patches = await seconds(async () => {
      for (const one of members) {
        const body = JSON.stringify({ Operations: [{ op: 'Add', path: 'members', value: [one] }] })
        const { ok } = await fetch(`${url}/api/scim/v2/Groups/${id}`, {
          method: 'PATCH',
          headers,
          body,
        })
        if (!ok) throw new Error('A patch was refused.')
      }
    })
    await untilSubscribed(rig, team, size)
    rows[`${size} users`] = {
      'users, s': users,
      'group, s': group,
      'a patch each, s': patches,
      'writes to Stripe': calls.stop().length,
    }
  }
  return rows
}

/** Gives a SCIM token. */
async function subscribe(rig: Rig, url: string, team: number): Promise<string> {
  const { teamId, token } = member(SIZES.length, team, 0)
  const call = async (path: string, body: object) =>
    (
      await post<{ data: { url: string; token: string } }>(
        `${url}/api/v1/tenant/${teamId}${path}`,
        body,
        signedInWith(token),
      )
    ).data
  const [plan] = await rig.postgres.query<{ id: string }>(`SELECT id FROM plans WHERE slug = 'pro'`)
  const checkout = await call('/subscription/checkout', { plan_id: plan?.id, currency: 'EUR' })
  await post(`${rig.stripe.url}/_sim/checkout/${checkout.url.replace(/.*\//, '')}/pay`, {})
  await untilSubscribed(rig, team, 0)
  return (await call('/scim-tokens', {})).token
}

function untilSubscribed({ lifetime, postgres }: Rig, team: number, seats: number) {
  const query = `
    SELECT FROM subscriptions WHERE tenant_id = '${member(SIZES.length, team, 0).teamId}'
      AND status IN ('active', 'trialing') AND quantity > ${seats}`
  return lifetime.until(async () => (await postgres.query(query)).length > 0)
}

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return Math.round((performance.now() - start) / 100) / 10
}
