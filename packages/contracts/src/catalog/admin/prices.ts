import * as z from 'zod'
import { created, list, noContent, one } from '../../http/replies.ts'
import { defineRoute } from '../../http/route.ts'
import { clearable, currencyCode, line } from '../../validation/fields.ts'
import { problem } from '../../validation/problems.ts'
import { distinctBy, identifier } from './fields.ts'
import { adminPrice } from './shapes.ts'

/** The most that Stripe charges at once, in minor units. */
export const MAX_PRICE_CENTS = 99_999_999

const stripePriceId = line(255).refine((id) => /^price_\w+$/.test(id), problem('stripePriceId'))

const givenPrice = z.object({
  currency: currencyCode,
  priceCents: z.int().min(0).max(MAX_PRICE_CENTS),
  /** Left out, the price keeps its link. Null unlinks it. */
  stripePriceId: clearable(stripePriceId).optional(),
})

export const setPrices = defineRoute({
  method: 'PUT',
  path: '/admin/plans/:planId/prices',
  summary: 'Replace a plan’s prices',
  access: { admin: 'plans.update' },
  needs: 'inPerson',
  body: z.object({
    prices: z.array(givenPrice).max(300).superRefine(distinctBy('currency', 'stripePriceId')),
  }),
  response: list(adminPrice),
})
export type SetPricesData = z.output<typeof setPrices.body>

export const deletePrice = defineRoute({
  method: 'DELETE',
  path: '/admin/plans/:planId/prices/:priceId',
  summary: 'Delete a price; those who pay it keep their plan',
  access: { admin: 'plans.update' },
  needs: 'inPerson',
  response: noContent(),
})

const stripeCommand = {
  method: 'POST',
  access: { admin: 'plans.update' },
  needs: 'inPerson',
  response: one(adminPrice),
  errors: ['CURRENCY_NOT_SUPPORTED', 'METER_NOT_BILLABLE'],
  rateLimit: { perMinute: 30 },
} as const

export const createStripePrice = defineRoute({
  ...stripeCommand,
  path: '/admin/plans/:planId/prices/:priceId/stripe-create',
  summary: 'Create a price in Stripe and link it, unless it is rightly linked already',
  body: z.object({
    /** Stripe's product. Left out, the plan gets one of its own. */
    productId: clearable(identifier).optional(),
    nickname: clearable(line(255)).optional(),
  }),
  errors: [...stripeCommand.errors, 'PRICE_REFUSED'],
})
export type CreateStripePriceData = z.output<typeof createStripePrice.body>

export const linkStripePrice = defineRoute({
  ...stripeCommand,
  path: '/admin/plans/:planId/prices/:priceId/stripe-link',
  summary: 'Link a price to one in Stripe with the same currency, interval and amount',
  body: z.object({ stripePriceId }),
})
export type LinkStripePriceData = z.output<typeof linkStripePrice.body>

export const unlinkStripePrice = defineRoute({
  ...stripeCommand,
  path: '/admin/plans/:planId/prices/:priceId/stripe-unlink',
  summary: 'Unlink a price from Stripe, which takes it off sale',
  errors: [],
})

export const importStripePrice = defineRoute({
  ...stripeCommand,
  path: '/admin/plans/:planId/prices/stripe-import',
  summary: 'Make a plan’s price from one in Stripe',
  body: z.object({ stripePriceId }),
  response: created(adminPrice),
})

export const priceStatus = adminPrice.extend({
  /** Only `linked` can be bought. `missing` has no link, and `error` means that Stripe did not answer. */
  status: z.enum(['linked', 'missing', 'mismatch', 'stripe_missing', 'inactive', 'error']),
  /** With `mismatch`: what does not agree. */
  differences: z.array(z.enum(['currency', 'interval', 'amount'])),
})
export type PriceStatus = z.output<typeof priceStatus>

export const getStripePriceStatus = defineRoute({
  method: 'GET',
  path: '/admin/plans/:planId/stripe-price-status',
  summary: 'Compare each of a plan’s prices with Stripe',
  access: { admin: 'plans.view' },
  response: list(priceStatus),
  rateLimit: { perMinute: 30 },
})
