import { newId } from '../ids.ts'
import type { Subscription } from '../resources/subscription.ts'
import type { Store, Table } from '../store.ts'
import type { Change } from './change.ts'
import type { Charge } from './charges.ts'
import type { Discount } from './discount.ts'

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
