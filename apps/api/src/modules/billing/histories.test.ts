import * as fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { app, cards, createCustomer, createTenantMember, payCheckout } from '#testing'
import { runJobs, sellPlan, sellUsage, settle, simulate, stripeApi } from '#testing'
import { usageInvoices, useBilling } from '#testing'
import { ReconcileAccount } from './actions/reconcile-account.ts'

// `pnpm test:histories` runs a thousand. A failure prints the seed and the shortest history it finds.
const RUNS = Number(process.env.HISTORIES ?? 36)
const SEED = Number(process.env.HISTORIES_SEED ?? 1)

useBilling({ LOG_LEVEL: 'warn', STRIPE_TAX_ENABLED: 'true', RATE_LIMIT_FACTOR: '1000000' })

const PER_USE = 3
const MINUTE = 1 / 1440

let plans
beforeAll(async () => {
  const monthly = { interval_unit: 'month', interval_count: 1 }
  plans = [
    await sellPlan(900, monthly),
    await sellPlan(2999, { ...monthly, pricing_type: 'seat', trial_days: 14 }),
    await sellPlan(29_990, { interval_unit: 'year', interval_count: 1, pricing_type: 'seat' }),
    await sellUsage(monthly),
    await sellPlan(0, monthly),
  ]
})

const plan = fc.oneof({ weight: 2, arbitrary: fc.nat(4) }, fc.constant(PER_USE))
const step = (name, value = fc.constant(null), weight = 1) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), value),
})
const crash = fc.record({
  call: fc.constantFrom(
    'POST /v1/checkout',
    'POST /v1/subscriptions',
    'POST /v1/billing/meter_events',
    'POST /v1/invoice',
  ),
  after_work: fc.boolean(),
})
const rarely = fc.nat(9).map((roll) => roll === 9)
const anyStep = fc.oneof(
  step('subscribe', plan, 2),
  step('change', plan, 3),
  step('addMember'),
  step('removeMember'),
  step('useCard', fc.constantFrom(...Object.values(cards)), 2),
  step('cancel', fc.boolean()),
  step('resume'),
  step('advance', fc.integer({ min: 1, max: 45 }), 4),
  step('awaitDraft', undefined, 2),
  step('use', fc.integer({ min: 1, max: 500 }), 6),
  step('delayMeters', fc.constantFrom(0, 600, 7200)),
  step('cancelInStripe'),
  step('saveAddress', fc.constantFrom(null, '94103')),
  step('crashStripe', crash),
)

/** What becomes of the events so far: they wait on, arrive in some order, or those of this step are lost. */
const delivery = fc.record({
  order: fc.constantFrom('sent', 'reverse', 'shuffle'),
  times: fc.integer({ min: 1, max: 2 }),
})
const fate = fc.oneof(
  { weight: 3, arbitrary: fc.constant('wait') },
  { weight: 2, arbitrary: delivery },
  fc.constant('lost'),
)

function actions({ id, owner, tenant, checkout, useCard }, ledger) {
  const members = []
  const advance = async (days, keep_drafts = false) =>
    (await simulate(`/customers/${id}/advance`, { days, keep_drafts }).expect(200)).body.frozen_time
  const running = async () => (await stripeApi('get', `/subscriptions?customer=${id}`)).body.data
  const command = (name, body?) => owner.post(`/tenant/{id}/subscription/${name}`, body)
  return {
    async subscribe(index) {
      const response = await checkout(plans[index])
      if (response.body.data?.url.startsWith(app.simulator.url))
        await payCheckout(response.body.data.url).expect(200)
      return response
    },
    change: (index) => command('change-plan', { plan_id: plans[index].id }),
    addMember: async () => void members.push(await createTenantMember(tenant)),
    removeMember: () =>
      members.length > 0 && owner.delete(`/tenant/{id}/team/members/${members.pop().id}`),
    useCard,
    cancel: (immediately) => command('cancel', { immediately }),
    resume: () => command('resume'),
    advance,
    /** Stops within the hour for which a renewal is a draft. */
    async awaitDraft() {
      const [subscription] = await running()
      const end = subscription?.items.data[0].current_period_end
      if (end) await advance(Math.max(0, end + 600 - (await advance(0, true))) / 86_400, true)
    },
    async use(quantity) {
      // We hear of a test clock by webhook, but real time is never late.
      const where = { tenantId: tenant.id }
      const clockFrozenAt = new Date((await advance(MINUTE, true)) * 1000)
      await app.system.billingAccount.update({ where, data: { clockFrozenAt } })

      const response = await plans[PER_USE].record({ owner }, quantity)
      const isBillable = await app.system.usageEvent.count({
        where: { ...where, occurredAt: clockFrozenAt, isBillable: true },
      })
      const isMetered = (await running()).some(({ items }) => items.data[0].price.recurring.meter)
      if (isBillable && isMetered) ledger.billable += quantity
      await advance(MINUTE, true)
      return response
    },
    delayMeters: (meter_delay_seconds) => simulate('/account', { meter_delay_seconds }),
    async cancelInStripe() {
      for (const subscription of await running())
        await stripeApi('delete', `/subscriptions/${subscription.id}`).expect(200)
    },
    saveAddress: (postal_code) => owner.patch('/tenant', { country: 'US', postal_code }),
    crashStripe: (fault) => simulate('/faults', { status: 500, ...fault }).expect(200),
  }
}

/** Read from the simulator's JSON, with none of the mirror's code. */
async function inStripe({ id }) {
  const all = async (path) => (await stripeApi('get', `${path}customer=${id}&limit=100`)).body.data
  const date = (seconds) => (seconds ? new Date(seconds * 1000) : null)
  const prices = await app.system.price.findMany()
  const subscriptions = (await all('/subscriptions?status=all&')).map(
    ({
      items: {
        data: [item],
      },
      ...row
    }) => [
      row.id,
      row.status,
      prices.find(({ stripePriceId }) => stripePriceId === item.price.id).planId,
      item.quantity ?? 1,
      date(item.current_period_start),
      date(item.current_period_end),
      date(row.trial_end),
      date(row.cancel_at),
    ],
  )
  const invoices = (await all('/invoices?'))
    .filter(({ status }) => status !== 'draft')
    .map((row) => [row.id, row.status, row.total, row.subtotal])
  return { subscriptions: subscriptions.sort(), invoices: invoices.sort() }
}

async function mirrored({ tenant }) {
  const where = { tenantId: tenant.id }
  const subscriptions = (await app.system.subscription.findMany({ where })).map((row) => [
    row.stripeSubscriptionId,
    row.status,
    row.planId,
    row.quantity,
    row.currentPeriodStart,
    row.currentPeriodEnd,
    row.trialEndsAt,
    row.cancelAt,
  ])
  const invoices = (await app.system.invoice.findMany({ where, include: { lines: true } })).map(
    (row) => [
      row.stripeInvoiceId,
      row.status,
      Number(row.amountCents),
      row.lines.reduce((sum, line) => sum + Number(line.amountCents), 0),
    ],
  )
  return { subscriptions: subscriptions.sort(), invoices: invoices.sort() }
}

async function play(first, history, canLose, last, isDeleted) {
  // Or a long run spends its time looking through finished jobs.
  await app.system.$executeRaw`DELETE FROM pgboss.job WHERE state = 'completed'`
  const customer = await createCustomer()
  const ledger = { billable: 0 }
  const act = actions(customer, ledger)
  let hasLost = false
  let hasCrashed = false
  for (const [[name, value], events] of [[['subscribe', first], 'wait'], ...history]) {
    const isLost = canLose && events === 'lost'
    if (isLost) await simulate('/webhooks', { mode: 'drop' })
    const status = (await act[name](value))?.status ?? 200
    if (!(hasCrashed && status === 503)) expect(status).toBeLessThan(500)
    hasCrashed ||= name === 'crashStripe'
    if (isLost) await simulate('/webhooks', { mode: 'hold' })
    hasLost ||= isLost
    if (events.order) await simulate('/webhooks/flush', events).then(runJobs)
  }

  await settle(last)
  if (hasLost) {
    await app.nest.get(ReconcileAccount).run({ stripeCustomerId: customer.id })
    await settle(last)
  }

  const truth = await inStripe(customer)
  expect(await mirrored(customer)).toEqual(truth)
  expect(
    truth.subscriptions.filter(([, status]) => status !== 'canceled').length,
  ).toBeLessThanOrEqual(1)
  expect(
    truth.subscriptions.filter(([, , , , , , trialEnd]) => trialEnd).length,
  ).toBeLessThanOrEqual(1)

  await expectUsageInvoiced(customer, act, ledger)
  if (isDeleted) await expectEndedByDeletion(customer)
  await simulate('/faults', { count: 0 })
  await act.delayMeters(0)
}

/** The last period is still open, so the subscription is ended first. */
async function expectUsageInvoiced(customer, act, { billable }) {
  await act.cancelInStripe()
  await settle()
  await customer.advance(1)

  const invoices = await usageInvoices(customer, plans[PER_USE])
  expect(invoices.filter(({ status }) => status === 'draft')).toEqual([])
  expect(invoices.reduce((sum, { units }) => sum + units, 0)).toBe(billable)
}

async function expectEndedByDeletion(customer) {
  await simulate('/faults', { count: 0 })
  await customer.buy(plans[0])
  await stripeApi('delete', `/customers/${customer.id}`).expect(200)
  await settle()

  const { subscriptions } = await mirrored(customer)
  expect(subscriptions.filter(([, status]) => status !== 'canceled')).toEqual([])
}

test(
  'whatever the order, repetition or loss of events, the mirror ends equal to Stripe, and all usage is invoiced once',
  { timeout: 60_000 + RUNS * 20_000 },
  async () => {
    const history = fc.array(fc.tuple(anyStep, fate), { minLength: 3, maxLength: 12 })

    await fc.assert(fc.asyncProperty(plan, history, fc.boolean(), delivery, rarely, play), {
      numRuns: RUNS,
      seed: SEED,
    })

    expect(
      await app.system.invoiceDifference.findMany({
        include: { invoice: { include: { lines: true } } },
        take: 2,
      }),
    ).toEqual([])
  },
)
