import type { Account } from '../billing/account.ts'
import { taxIdsOf } from '../billing/tax-ids.ts'
import { newId } from '../ids.ts'
import type { Subscription } from '../resources/subscription.ts'
import { type Invoice, type InvoiceLine, subscriptionIdOf } from './invoice.ts'
import type { Charge } from '../billing/ledger.ts'

export function blankInvoice(
  account: Account,
  { currency, automatic_tax }: Pick<Subscription, 'automatic_tax' | 'currency'>,
  subscription?: Subscription,
): Invoice {
  const { customer, now } = account
  const id = newId('in')
  return {
    id,
    object: 'invoice',
    status: 'draft',
    created: now,
    period_start: now,
    period_end: now,
    currency,
    customer: customer.id,
    customer_address: customer.address ?? null,
    customer_email: customer.email,
    customer_name: customer.name ?? null,
    customer_tax_ids: taxIdsOf(account).map(({ type, value }) => ({ type, value })),
    custom_fields: customer.invoice_settings.custom_fields,
    test_clock: customer.test_clock,
    parent: subscription
      ? {
          type: 'subscription_details',
          quote_details: null,
          subscription_details: { metadata: subscription.metadata, subscription: subscription.id },
        }
      : null,
    lines: { object: 'list', data: [], has_more: false, url: `/v1/invoices/${id}/lines` },
    automatic_tax: {
      ...automatic_tax,
      disabled_reason: null,
      provider: automatic_tax.enabled ? 'stripe' : null,
      status: automatic_tax.enabled ? 'complete' : null,
    },
    account_country: 'FR',
    account_name: 'Stripe simulator',
    account_tax_ids: null,
    amount_due: 0,
    amount_overpaid: 0,
    amount_paid: 0,
    amount_remaining: 0,
    amount_shipping: 0,
    application: null,
    attempt_count: 0,
    attempted: false,
    auto_advance: true,
    automatically_finalizes_at: null,
    billing_reason: null,
    collection_method: 'charge_automatically',
    customer_account: null,
    customer_phone: null,
    customer_shipping: null,
    customer_tax_exempt: 'none',
    default_payment_method: null,
    default_source: null,
    default_tax_rates: [],
    description: null,
    discounts: [],
    due_date: null,
    effective_at: null,
    ending_balance: null,
    footer: null,
    from_invoice: null,
    hosted_invoice_url: null,
    invoice_pdf: null,
    issuer: { type: 'self' },
    last_finalization_error: null,
    latest_revision: null,
    livemode: false,
    metadata: {},
    next_payment_attempt: null,
    number: null,
    on_behalf_of: null,
    payment_settings: {
      default_mandate: null,
      payment_method_options: null,
      payment_method_types: null,
    },
    post_payment_credit_notes_amount: 0,
    pre_payment_credit_notes_amount: 0,
    receipt_number: null,
    rendering: null,
    shipping_cost: null,
    shipping_details: null,
    starting_balance: 0,
    statement_descriptor: null,
    status_transitions: {
      finalized_at: null,
      marked_uncollectible_at: null,
      paid_at: null,
      voided_at: null,
    },
    subtotal: 0,
    subtotal_excluding_tax: 0,
    total: 0,
    total_discount_amounts: [],
    total_excluding_tax: 0,
    total_pretax_credit_amounts: [],
    total_taxes: [],
    webhooks_delivered_at: null,
  }
}

export function blankLine(invoice: Invoice, charge: Charge): InvoiceLine {
  const subscription = subscriptionIdOf(invoice)
  const { amount, price, product, proration } = charge
  return {
    id: newId('il'),
    object: 'line_item',
    invoice: invoice.id,
    subscription,
    amount,
    subtotal: amount,
    currency: invoice.currency,
    description: charge.description,
    period: charge.period,
    quantity: charge.quantity,
    quantity_decimal: String(charge.quantity),
    discountable: !proration,
    parent: {
      type: 'subscription_item_details',
      invoice_item_details: null,
      subscription_item_details: {
        invoice_item: charge.invoiceItem ?? null,
        proration,
        proration_details: { credited_items: null },
        subscription,
        subscription_item: charge.item,
      },
    },
    pricing: {
      type: 'price_details',
      price_details: { price, product },
      unit_amount_decimal: proration ? null : String(charge.unitAmount),
    },
    discount_amounts: [],
    discounts: [],
    livemode: false,
    metadata: {},
    pretax_credit_amounts: [],
    taxes: [],
  }
}
