import type { SubscriptionStatus } from '@repo/contracts'
import type { RemoteInvoice } from './invoices.ts'

/** What we mirror of a subscription. */
export interface SubscriptionState {
  status: SubscriptionStatus
  currency: string
  unitAmountCents: number
  quantity: number
  startedAt: Date
  trialEndsAt: Date | null
  currentPeriodStart: Date
  currentPeriodEnd: Date
  cancelAtPeriodEnd: boolean
  cancelAt: Date | null
  endedAt: Date | null
}

export interface RemoteSubscription {
  id: string
  customerId: string
  itemId: string
  priceId: string
  /** Such as `1 month`. */
  interval: string
  /** The subscription that this one was bought to take over from. */
  supersedes: string | null
  isMetered: boolean
  /** Not the same as a unit amount of 0, which a tiered price also has in the mirror. */
  isFree: boolean
  state: SubscriptionState
}

export interface PriceChange {
  subscription: RemoteSubscription
  priceId: string
  /** Null for a price per use. */
  quantity: number | null
  prorationDate?: Date
}

export type ChangeOutcome =
  | { kind: 'changed' }
  | { kind: 'needsConfirmation'; url: string }
  /** The customer must confirm the payment, which for this change only a Checkout can ask. */
  | { kind: 'needsCheckout' }
  | { kind: 'declined'; reason: string }

export interface Subscriptions {
  /** Ended ones too, newest first. */
  list(customerId: string): Promise<RemoteSubscription[]>

  /** With no card. Asking twice with the same `follows`, the subscription before it, makes one. */
  startFree(start: {
    tenantId: string
    customerId: string
    priceId: string
    currency: string
    quantity: number | null
    follows: string | null
  }): Promise<void>

  previewChange(change: PriceChange): Promise<RemoteInvoice>

  /** Prorated and invoiced at once. A plan that is paid in advance starts only if that payment succeeds. */
  change(change: PriceChange): Promise<ChangeOutcome>

  /** Prorated onto the next invoice. */
  setQuantity(subscription: RemoteSubscription, quantity: number): Promise<void>

  cancelAtPeriodEnd(id: string, reason?: string): Promise<void>

  /** Invoices what is still owed, goes on collecting it, and refunds nothing. */
  cancelNow(id: string, reason?: string): Promise<void>

  resume(id: string): Promise<void>
}
