import type { Rig } from '@repo/production-rig'
import { post, watchStripeCalls } from '../calls.ts'
import { signedInWith, tenonTeams } from '../contenders/tenon.ts'
import { member } from '../teams.ts'

const CUSTOMERS = 100
const EVENTS_EACH = 10

/** Each customer's subscription changes ten times, and all those events then come at once, shuffled. */
export async function eventBurst(rig: Rig): Promise<object> {
  await rig.api.migrate()
  await rig.api.seed()
  await rig.postgres.query(tenonTeams(CUSTOMERS))
  // Checkout refuses a plan that is too small for the team.
  await rig.postgres.query(
    'DELETE FROM memberships USING tenants WHERE tenants.id = tenant_id AND user_id <> owner_id',
  )
  const { url } = await rig.api.serve()
  await rig.api.worker()
  rig.stripe.sendWebhooksTo(url)

  const subscriptions = await subscribeAll(rig, url)
  await untilMirrored(rig, `status = 'active'`)
  await post(`${rig.stripe.url}/_sim/webhooks`, { mode: 'hold' })
  for (const id of subscriptions) await changeOften(rig, id)

  const calls = watchStripeCalls()
  const start = performance.now()
  const { delivered } = await post<{ delivered: number }>(`${rig.stripe.url}/_sim/webhooks/flush`, {
    order: 'shuffle',
  })
  const seconds = () => Math.round((performance.now() - start) / 100) / 10
  const deliveredAfter = seconds()
  await untilMirrored(rig, 'cancel_at IS NOT NULL')
  const paths = calls.stop()
  return {
    Tenon: {
      events: delivered,
      'accepted in s': deliveredAfter,
      'mirrored in s': seconds(),
      'reads of a customer': paths.filter((path) => path.startsWith('/v1/invoices?')).length,
      'calls to Stripe': paths.length,
    },
  }
}

async function subscribeAll({ postgres, stripe }: Rig, api: string): Promise<string[]> {
  const [plan] = await postgres.query<{ id: string }>(`SELECT id FROM plans WHERE slug = 'starter'`)
  const subscriptions = []
  for (let team = 0; team < CUSTOMERS; team++) {
    const { teamId, token } = member(CUSTOMERS, team, 0)
    const { data } = await post<{ data: { url: string } }>(
      `${api}/api/v1/tenant/${teamId}/subscription/checkout`,
      { plan_id: plan?.id, currency: 'EUR' },
      signedInWith(token),
    )
    const pay = `${stripe.url}/_sim/checkout/${data.url.replace(/.*\//, '')}/pay`
    subscriptions.push((await post<{ subscription: string }>(pay, {})).subscription)
  }
  return subscriptions
}

/** Only the last change shows in the mirror, so an early read cannot pass for the right one. */
async function changeOften({ stripe }: Rig, subscription: string): Promise<void> {
  for (let change = 1; change <= EVENTS_EACH; change++) {
    const field = change < EVENTS_EACH ? `metadata[change]=${change}` : 'cancel_at_period_end=true'
    await post(`${stripe.url}/v1/subscriptions/${subscription}`, new URLSearchParams(field), {
      authorization: `Bearer ${stripe.secretKey}`,
    })
  }
}

function untilMirrored({ lifetime, postgres }: Rig, state: string) {
  return lifetime.until(async () => {
    const rows = await postgres.query(`
      SELECT FROM subscriptions JOIN tenants ON tenants.id = tenant_id
      WHERE slug LIKE 'team-%' AND ${state}
        AND NOT EXISTS (SELECT FROM stripe_events WHERE outcome IN ('pending', 'failed'))`)
    return rows.length === CUSTOMERS
  })
}
