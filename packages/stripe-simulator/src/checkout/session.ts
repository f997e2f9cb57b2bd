import type Stripe from 'stripe'
import { mergeMetadata } from '../api/metadata.ts'
import { newId } from '../ids.ts'
import type { Table } from '../store.ts'
import { DAY, now } from '../time.ts'
import { dueToday, type Order } from './order.ts'
import type { CreateSessionParams } from './params.ts'

export interface Session extends Stripe.Checkout.Session {
  customer: string | null
  subscription: string | null
  success_url: string
}

export const sessionTable: Table<Session> = {
  name: 'checkout.session',
  parent: (row) => row.customer,
}

/** What the simulated account has turned on. */
const PAYMENT_METHODS = ['card', 'sepa_debit']

export function buildSession(params: CreateSessionParams, order: Order): Session {
  return {
    id: newId('cs_test'),
    object: 'checkout.session',
    mode: params.mode,
    status: 'open',
    payment_status: 'unpaid',
    customer: params.customer ?? null,
    currency: order.currency,
    amount_subtotal: dueToday(order),
    amount_total: dueToday(order),
    success_url: params.success_url,
    cancel_url: params.cancel_url ?? null,
    client_reference_id: params.client_reference_id ?? null,
    locale: params.locale ?? null,
    adaptive_pricing: params.adaptive_pricing ?? { enabled: true },
    metadata: mergeMetadata(params.metadata),
    created: now(),
    expires_at: now() + DAY,
    after_expiration: null,
    allow_promotion_codes: params.allow_promotion_codes ?? null,
    allowed_payment_method_types: params.allowed_payment_method_types ?? null,
    automatic_tax: {
      enabled: params.automatic_tax?.enabled ?? false,
      liability: null,
      provider: null,
      status: null,
    },
    billing_address_collection: params.billing_address_collection ?? null,
    client_secret: null,
    collected_information: null,
    consent: null,
    consent_collection: null,
    currency_conversion: null,
    custom_fields: [],
    custom_text: {
      after_submit: null,
      shipping_address: null,
      submit: null,
      terms_of_service_acceptance: null,
    },
    customer_account: null,
    customer_creation: null,
    customer_details: null,
    customer_email: null,
    discounts: [],
    integration_identifier: null,
    invoice: null,
    invoice_creation: null,
    livemode: false,
    managed_payments: params.managed_payments ?? { enabled: true },
    origin_context: null,
    payment_intent: null,
    payment_link: null,
    payment_method_collection: 'always',
    payment_method_configuration_details: null,
    payment_method_options: null,
    payment_method_types: PAYMENT_METHODS.filter(
      (type) => params.allowed_payment_method_types?.includes(type) ?? true,
    ),
    permissions: null,
    phone_number_collection: { enabled: false },
    recovered_from: null,
    saved_payment_method_options: null,
    setup_intent: null,
    shipping_address_collection: null,
    shipping_cost: null,
    shipping_options: [],
    submit_type: null,
    subscription: null,
    tax_id_collection: params.tax_id_collection && {
      ...params.tax_id_collection,
      required: 'never',
    },
    total_details: { amount_discount: 0, amount_shipping: 0, amount_tax: 0 },
    ui_mode: 'hosted_page',
    url: null,
    wallet_options: null,
  }
}
