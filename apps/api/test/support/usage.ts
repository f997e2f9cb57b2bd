import { randomUUID } from 'node:crypto'
import { app } from './app.ts'
import { sellPlan } from './billing.ts'
import { catalogAdmin } from './catalog.ts'
import { stripeApi } from './stripe.ts'

/** A plan at two cents for each use of a new feature. */
export async function sellUsage({ aggregation = 'sum', ...fields } = {}) {
  const feature = await (
    await catalogAdmin()
  ).feature({ meter: { aggregation, enforcement: 'none', customer_reported: true } })
  const plan = await sellPlan(2, { pricing_type: 'usage', usage_feature_id: feature.id, ...fields })
  const record = ({ owner }, quantity) =>
    owner.post('/tenant/{id}/usage/events', {
      code: feature.code,
      quantity,
      idempotency_key: randomUUID(),
    })
  return { ...plan, feature, record }
}

/** The invoices that bill a customer for a usage plan, as Stripe has them. */
export async function usageInvoices(customer, plan) {
  const list = async (path) => (await stripeApi('get', `${path}limit=100`).expect(200)).body.data
  const priceIds = (await app.system.stripePrice.findMany({ where: { planId: plan.id } })).map(
    ({ id }) => id,
  )
  const isUsage = (line) =>
    priceIds.includes(line.metadata.usage_price ?? line.pricing?.price_details?.price)

  const found = []
  for (const { id, status } of (await list(`/invoices?customer=${customer.id}&`)).reverse()) {
    const lines = (await list(`/invoices/${id}/lines?`)).filter(
      (line) => isUsage(line) && line.amount > 0,
    )
    const units = lines.reduce((sum, line) => sum + line.quantity, 0)
    if (units > 0 && status !== 'void') found.push({ status, units })
  }
  return found
}

/** As a platform admin's override does. */
export function grantFeature(tenant, code) {
  return app.system.tenantOverride.createMany({
    data: { tenantId: tenant.id, code, value: 1, reason: 'Test' },
    skipDuplicates: true,
  })
}
