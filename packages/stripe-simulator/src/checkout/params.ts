import { z } from 'zod'
import { metadata } from '../api/metadata.ts'
import { boolean, checkoutLocale, integer, list, text, webUrl } from '../api/params.ts'

const lineItem = z.strictObject({ price: text(), quantity: integer(1, 999_999).optional() })

const saving = z.enum(['auto', 'never']).optional()

const billingMode = z.strictObject({
  type: z.literal('flexible'),
  flexible: z.strictObject({ proration_discounts: z.enum(['included', 'itemized']) }).optional(),
})

export const createSessionParams = z.strictObject({
  mode: z.literal('subscription'),
  customer: text().optional(),
  currency: text().toLowerCase().optional(),
  line_items: list(z.array(lineItem).min(1).max(20)),
  success_url: webUrl,
  cancel_url: webUrl.optional(),
  client_reference_id: text(200).optional(),
  locale: checkoutLocale.optional(),
  allow_promotion_codes: boolean.optional(),
  automatic_tax: z.strictObject({ enabled: boolean }).optional(),
  tax_id_collection: z.strictObject({ enabled: boolean }).optional(),
  billing_address_collection: z.enum(['auto', 'required']).optional(),
  customer_update: z.strictObject({ address: saving, name: saving }).optional(),
  adaptive_pricing: z.strictObject({ enabled: boolean }).optional(),
  managed_payments: z.strictObject({ enabled: boolean }).optional(),
  allowed_payment_method_types: list(z.array(text())).optional(),
  subscription_data: z
    .strictObject({
      metadata,
      billing_mode: billingMode.optional(),
      trial_period_days: integer(1, 730).optional(),
    })
    .optional(),
  metadata,
})

export type CreateSessionParams = z.output<typeof createSessionParams>
