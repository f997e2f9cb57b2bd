import type Stripe from 'stripe'
import type { Table } from '../store.ts'

/** As it travels: a decimal is a string, which the SDK turns into an object. */
export interface InvoiceLine extends Omit<Stripe.InvoiceLineItem, 'pricing' | 'quantity_decimal'> {
  pricing: {
    type: 'price_details'
    price_details: { price: string; product: string }
    unit_amount_decimal: string | null
  }
  quantity_decimal: string
}

/** Stored with all its lines; `present` gives what Stripe shows. */
export interface Invoice extends Omit<Stripe.Invoice, 'lines'> {
  customer: string
  lines: Stripe.ApiList<InvoiceLine>
  parent: (Stripe.Invoice.Parent & { subscription_details: { subscription: string } }) | null
}

export const invoiceTable: Table<Invoice> = { name: 'invoice', parent: (row) => row.customer }

const EMBEDDED_LINES = 10

export function present({ url }: { url: string }, invoice: Invoice): Invoice {
  const { data } = invoice.lines
  return {
    ...invoice,
    // Not stored, because the port may differ after a restart.
    hosted_invoice_url: invoice.status === 'draft' ? null : `${url}/invoice/${invoice.id}`,
    lines: {
      ...invoice.lines,
      data: data.slice(0, EMBEDDED_LINES),
      has_more: data.length > EMBEDDED_LINES,
    },
  }
}

/** Null for an invoice that was made by itself. */
export function subscriptionIdOf({ parent }: Invoice): string | null {
  return parent?.subscription_details.subscription ?? null
}

export function sumOf(rows: { amount: number }[] | null): number {
  return rows?.reduce((sum, { amount }) => sum + amount, 0) ?? 0
}
