import type { Transaction } from '#platform/database'
import { InvalidInput } from '#platform/errors'
import { emit } from '#platform/events'
import type { Price } from '#prisma'
import { refuseTaken } from './tables.ts'

/** Links a price, and remembers for good whose plan that Stripe price is, and at what amount. */
export async function saveLink(
  tx: Transaction,
  { id, planId, currency, priceCents: amountCents }: Price,
  stripePriceId: string,
  field = 'stripePriceId',
): Promise<Price> {
  // Taking it from a plan with subscribers would move those who pay it to this plan.
  const soldElsewhere = await tx.stripePrice.count({
    where: { id: stripePriceId, plan: { id: { not: planId }, subscriptions: { some: {} } } },
  })
  if (soldElsewhere) throw new InvalidInput(field, 'validation.taken')

  await tx.stripePrice.upsert({
    where: { id: stripePriceId },
    create: { id: stripePriceId, planId, amountCents },
    update: { planId },
  })
  await emit(tx, 'plan.price_linked', { id: planId, currency, amountCents, stripePriceId })
  return tx.price.update({ where: { id }, data: { stripePriceId } }).catch(refuseTaken(field))
}
