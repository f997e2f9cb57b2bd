import { setTimeout } from 'node:timers/promises'
import { beforeAll } from 'vitest'
import { Jobs } from '#platform/jobs'
import { createUserWithTenant } from './accounts.ts'
import { app, useApp } from './app.ts'
import { catalogAdmin } from './catalog.ts'
import { actingAsWithTenant } from './client.ts'
import { payCheckout, simulate } from './stripe.ts'

export const cards = {
  good: '4242424242424242',
  declined: '4000000000000002',
  poor: '4000000000009995',
  needsConfirmation: '4000002760003184',
}

/** An app whose webhooks wait for `settle`, so that a test decides when the mirror may move. */
export function useBilling(settings = {}) {
  useApp({ worker: true, settings: { TEAM_SEAT_SYNC_DELAY_SECONDS: '0', ...settings } })
  beforeAll(() => simulate('/webhooks', { mode: 'hold' }).expect(200))
}

/** Runs jobs until none is due or running. One that has failed is waited for. */
export async function runJobs() {
  for (let tries = 0; tries < 1500; tries++) {
    const left = await app.system.$queryRaw`
      SELECT DISTINCT name FROM pgboss.job WHERE name !~ '^_' AND state < 'completed'
        AND (state <> 'created' OR start_after <= now())`
    if (left.length === 0) return
    // Draining every queue would ask each of them again after each job.
    const done = await Promise.all(left.map(({ name }) => app.nest.get(Jobs).drain(name)))
    if (!done.some(Boolean)) await setTimeout(20)
  }
  throw new Error(`Jobs do not finish: ${app.logs.findLast((line) => line.includes('Job failed'))}`)
}

/** Delivers webhooks and runs jobs, until neither causes more of the other. */
export async function settle(delivery = {}) {
  do await runJobs()
  while ((await simulate('/webhooks/flush', delivery).expect(200)).body.delivered > 0)
}

/** A plan on sale, whose period is 30 days so that amounts can be worked out by hand. */
export async function sellPlan(cents, { currency = 'EUR', ...fields } = {}) {
  const admin = await catalogAdmin()
  const plan = await admin.plan({
    billing_cycle: undefined,
    interval_unit: 'day',
    interval_count: 30,
    prices: [{ currency, price_cents: cents }],
    ...fields,
  })
  await admin.post(`/admin/plans/${plan.id}/prices/${plan.prices[0].id}/stripe-create`).expect(200)
  return { ...plan, currency }
}

/** A tenant whose clock stands still until it is advanced. Each step settles before it returns. */
export async function createCustomer(userFields = {}) {
  const { user, tenant } = await createUserWithTenant(userFields)
  const owner = actingAsWithTenant(user)
  await owner.post('/tenant/{id}/billing/portal').expect(200)
  const { stripeCustomerId: id } = await app.system.billingAccount.findUnique({
    where: { tenantId: tenant.id },
  })
  await simulate(`/customers/${id}/advance`, { days: 1 }).expect(200)

  const read = async (path) => (await owner.get(`/tenant/{id}${path}`).expect(200)).body.data
  const settled = async (request) => {
    const response = await request
    await settle()
    return response
  }
  const checkout = (plan) =>
    owner.post('/tenant/{id}/subscription/checkout', { plan_id: plan.id, currency: plan.currency })
  return {
    id,
    user,
    tenant,
    owner,
    read,
    checkout,
    subscription: () => read('/subscription'),
    /** The totals of its invoices, oldest first. */
    billed: async () =>
      (await read('/invoices?sort=issued_at')).map(({ amount_cents }) => amount_cents),
    buy: async (plan) =>
      (await settled(payCheckout((await checkout(plan).expect(200)).body.data.url))).body,
    command: (name, body?) => settled(owner.post(`/tenant/{id}/subscription/${name}`, body)),
    advance: (days) => settled(simulate(`/customers/${id}/advance`, { days }).expect(200)),
    useCard: (card) => simulate(`/customers/${id}/card`, { card }).expect(200),
  }
}
