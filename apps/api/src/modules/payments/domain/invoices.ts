import type { InvoiceStatus } from '@repo/contracts'

export interface RemoteInvoiceLine {
  stripePriceId: string | null
  description: string
  quantity: number
  amountCents: number
  isProration: boolean
  periodStart: Date
  periodEnd: Date
}

export interface RemoteInvoice {
  id: string
  /** Fixed once the invoice is finalised. */
  figures: {
    stripeSubscriptionId: string | null
    number: string | null
    isForChange: boolean
    currency: string
    subtotalCents: number
    discountCents: number
    taxCents: number
    amountCents: number
    amountDueCents: number
    issuedAt: Date
    sellerName: string | null
    /** The customer's name, address and tax ids, a line each. */
    billedTo: string[]
  }
  payment: { status: InvoiceStatus; attemptCount: number; hostedUrl: string | null }
  /** All of them, which may take more calls. */
  lines: () => Promise<RemoteInvoiceLine[]>
}

export interface DraftInvoice extends RemoteInvoice {
  /** The provider will not finalise it by itself. */
  isStopped: boolean
}

/** Usage that a subscription's own invoice left out. */
export interface MissedUsage {
  customerId: string
  priceId: string
  period: { start: Date; end: Date }
  units: number
  /** What the period has been invoiced for so far. Asking twice with the same makes one invoice. */
  billedUnits: number
}

export interface Invoices {
  /** The finalised ones, newest first. */
  list(customerId: string): Promise<RemoteInvoice[]>

  listWithDrafts(
    customerId: string,
  ): Promise<{ finalised: RemoteInvoice[]; drafts: DraftInvoice[] }>

  /** Finalises a draft, and has its payment collected. */
  finalise(id: string): Promise<void>

  /** Issues an invoice of its own, whose line has that price and period. */
  billMissedUsage(usage: MissedUsage): Promise<void>
}
