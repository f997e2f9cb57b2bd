import type { IntervalUnit } from '@repo/contracts'

/** What a price per use counts. */
export interface BilledMeter {
  /** The same for all prices that count the same thing in the same way. */
  key: string
  aggregation: 'sum' | 'count' | 'last'
}

export interface NewPrice {
  planId: string
  planName: string
  /** The price that this one follows. Asking twice for the same successor gives the same one. */
  replaces: string | null
  /** The provider's product. Without it, the plan gets one of its own. */
  productId?: string
  nickname?: string
  currency: string
  amountCents: number
  intervalUnit: IntervalUnit
  intervalCount: number
  meter: BilledMeter | null
}

export interface RemotePrice {
  id: string
  isActive: boolean
  currency: string
  amountCents: number
  /** Whether it costs the amount times the quantity: no tiers, no packages, no use left out. */
  isPerUnit: boolean
  /** Null for a price that is paid once. */
  interval: { intervalUnit: IntervalUnit; intervalCount: number } | null
  meterKey: string | null
}

export interface Use {
  /** Reporting the same one again, within a day, counts once. */
  id: string
  customerId: string
  meterKey: string
  quantity: number
  occurredAt: Date
}

export interface Prices {
  /** The decimals that amounts in a currency must have, or null if it cannot be charged. */
  minorUnitsOf(currency: string): number | null

  create(price: NewPrice): Promise<{ id: string }>

  find(id: string): Promise<RemotePrice | null>

  /** Gives the reason if the meter will never take it, as when it is too old. */
  reportUse(use: Use): Promise<{ refusedFor: string } | undefined>
}
