import type Stripe from 'stripe'
import { newId } from '../ids.ts'
import { addInterval } from '../time.ts'
import { share } from './charges.ts'
import type { Discount } from './ledger.ts'

export function startDiscount(coupon: Stripe.Coupon, now: number): Discount {
  const months = coupon.duration_in_months
  return { id: newId('di'), coupon, end: months ? addInterval(now, 'month', months) : null }
}

/** Gives what comes off each amount in turn. A fixed sum is used up from the first one on. */
export function discounter(coupon: Stripe.Coupon | undefined): (amount: number) => number {
  let left = coupon?.amount_off ?? 0
  return (amount) => {
    if (coupon?.percent_off) return share(amount, Math.round(coupon.percent_off * 100), 10_000)
    const off = Math.min(left, amount)
    left -= off
    return off
  }
}
