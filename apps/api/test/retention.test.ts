import { randomUUID } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { app, createCustomer, createUserWithTenant, sellPlan, useBilling } from '#testing'
import { catalogAdmin } from '#testing'
import { PruneAuditLog } from '../src/modules/audit/actions/prune-audit-log.ts'
import { PruneBillingEvents } from '../src/modules/billing/actions/prune-billing-events.ts'

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000)

async function prune() {
  await app.nest.get(PruneAuditLog).run()
  await app.nest.get(PruneBillingEvents).run()
}

async function logEntries(...ages) {
  const { tenant } = await createUserWithTenant()
  const where = { tenantId: tenant.id }
  for (const age of ages) {
    const { id: entryId } = await app.system.auditEntry.create({
      data: {
        ...where,
        action: `aged.${age}`,
        byPlatformAdmin: false,
        details: {},
        createdAt: daysAgo(age),
      },
    })
    await app.system.auditNote.create({ data: { ...where, entryId, name: 'age', value: `${age}` } })
  }
  return async () => ({
    entries: await app.system.auditEntry.count({
      where: { ...where, action: { startsWith: 'aged' } },
    }),
    notes: (await app.system.auditNote.findMany({ where: { ...where, name: 'age' } })).map(
      ({ value }) => value,
    ),
  })
}

async function storeUsage(tenantId, events) {
  const feature = await (
    await catalogAdmin()
  ).feature({ meter: { aggregation: 'sum', enforcement: 'none' } })
  const data = Object.entries(events).map(([idempotencyKey, event]) => {
    return {
      tenantId,
      featureId: feature.id,
      quantity: 1,
      isBillable: false,
      idempotencyKey,
      ...event,
    }
  })
  await app.system.usageEvent.createMany({ data })
  return async () =>
    (await app.system.usageEvent.findMany({ where: { tenantId } }))
      .map((row) => row.idempotencyKey)
      .sort()
}

describe('with no retention set', () => {
  useBilling()

  test('everything is kept', async () => {
    const log = await logEntries(4000)
    const { tenant } = await createUserWithTenant()
    const usage = await storeUsage(tenant.id, { old: { occurredAt: daysAgo(4000) } })
    await app.system.stripeEvent.create({
      data: {
        id: 'evt_old',
        type: 'invoice.paid',
        outcome: 'processed',
        receivedAt: daysAgo(4000),
      },
    })

    await prune()

    expect([(await log()).entries, await usage(), await app.system.stripeEvent.count()]).toEqual([
      1,
      ['old'],
      1,
    ])
  })

  test('the application cannot prune the last 30 days of the audit log, and a tenant none of it', async () => {
    const log = await logEntries(29)
    await app.system.$queryRaw`SELECT prune_audit_log(0)`

    expect((await log()).entries).toBe(1)
    await expect(app.db.shared.$queryRaw`SELECT prune_audit_log(30)`).rejects.toThrow(
      'permission denied',
    )
  })
})

describe('with a retention of 60 days', () => {
  useBilling({
    AUDIT_LOG_RETENTION_DAYS: '60',
    STRIPE_EVENT_RETENTION_DAYS: '60',
    USAGE_EVENT_RETENTION_DAYS: '60',
  })

  test('older audit entries go, with their notes', async () => {
    const log = await logEntries(59, 61)
    await prune()
    expect(await log()).toEqual({ entries: 1, notes: ['59'] })
  })

  test('older Stripe events go, however many, unless they are still to be handled', async () => {
    const event = (outcome, age) => ({
      id: randomUUID(),
      type: 'aged',
      outcome,
      receivedAt: daysAgo(age),
    })
    const many = Array.from({ length: 5001 }, () => event('processed', 61))
    const kept = [event('failed', 61), event('pending', 61), event('processed', 59)]
    await app.system.stripeEvent.createMany({ data: [...many, event('ignored', 61), ...kept] })

    await prune()

    const left = await app.system.stripeEvent.findMany({
      where: { type: 'aged' },
      orderBy: { outcome: 'asc' },
    })
    expect(left).toMatchObject(kept)
  })

  test('older usage goes, unless a quota still counts it or an invoice may need it', async () => {
    const { tenant, buy } = await createCustomer()
    await buy(await sellPlan(900, { interval_unit: 'year', interval_count: 1 }))
    await app.system.subscription.updateMany({ data: { currentPeriodStart: daysAgo(100) } })
    const billable = { occurredAt: daysAgo(200), isBillable: true }
    const usage = await storeUsage(tenant.id, {
      old: { occurredAt: daysAgo(101) },
      inPeriod: { occurredAt: daysAgo(99) },
      invoiced: { ...billable, settledAt: daysAgo(61) },
      justInvoiced: { ...billable, settledAt: daysAgo(59) },
      notInvoiced: billable,
    })

    await prune()

    expect(await usage()).toEqual(['inPeriod', 'justInvoiced', 'notInvoiced'])
  })
})
