import type Stripe from 'stripe'
import { newId } from '../ids.ts'
import type { Subscription, SubscriptionItem } from '../resources/subscription.ts'
import type { Store, Table } from '../store.ts'

/** An invoice line, before discount and tax. */
export interface Charge {
  item: string
  price: string
  product: string
  unitAmount: number
  quantity: number
  amount: number
  period: { start: number; end: number }
  proration: boolean
  description: string
  /** Of a charge for usage. */
  meter?: string
  /** Of a charge that waited for its invoice. */
  invoiceItem?: string
}

export interface Discount {
  id: string
  coupon: Stripe.Coupon
  end: number | null
  /** It is kept afterwards, for the credits of the time that it paid for. */
  isSpent?: boolean
}

/** Worked out once and changing nothing, so that a preview and an update cannot disagree. */
export interface Change extends Pick<Ledger, 'prorations' | 'usageSince'> {
  items: SubscriptionItem[]
  anchor: number
  dueNow: Charge[]
}

/** What Stripe knows of a subscription and keeps off the subscription object. */
export interface Ledger {
  id: string
  /** They wait for the next invoice. */
  prorations: Charge[]
  /** By meter: usage from before this moment is not billed, or not again. */
  usageSince: Record<string, number>
  /** What `pending_update` does once its invoice is paid. */
  unpaidChange?: Change
  discount?: Discount
  /** The end of the last period whose renewal was announced. */
  noticeGivenFor?: number
}

const ledgerTable: Table<Ledger> = { name: 'ledger' }

export function ledgerOf(store: Store, { id }: Subscription): Ledger {
  const ledger =
    store.rows(ledgerTable).get(id) ??
    store.add(ledgerTable, { id, prorations: [], usageSince: {} })
  for (const charge of ledger.prorations) charge.invoiceItem ??= newId('ii')
  return ledger
}
