import type { Customers } from './customers.ts'
import type { Invoices } from './invoices.ts'
import type { Prices } from './prices.ts'
import type { Subscriptions } from './subscriptions.ts'

export interface PaymentEvent {
  id: string
  type: string
  /** The customer whose billing may have changed, if the event is of a kind that says so. */
  customerId: string | null
  /** The test clock that has moved. */
  clockId: string | null
  /** Somebody has just paid, and is waiting to see it. */
  isAwaited: boolean
}

/** One line of a check-up. Where something is wrong, it says how to fix it. */
export interface Finding {
  isOk: boolean
  text: string
}

/** The payment provider. A call that it cannot serve is refused with `SERVICE_UNAVAILABLE`. */
export abstract class PaymentGateway {
  /** Whether the key moves real money. */
  abstract readonly isLive: boolean
  abstract readonly customers: Customers
  abstract readonly prices: Prices
  abstract readonly subscriptions: Subscriptions
  abstract readonly invoices: Invoices

  /** Refuses with `INVALID_SIGNATURE` unless the provider signed these very bytes, and lately. */
  abstract readEvent(payload: Buffer, signature: string): PaymentEvent

  abstract diagnose(): Promise<Finding[]>
}
