import * as z from 'zod'
import { currencyCode } from './fields.ts'

/** Fifteen digits, which is all that a spreadsheet keeps. */
const MAX_AMOUNT = 999_999_999_999_999

/** Whole minor units of one currency, both to send and to return. */
export const money = z.object({
  amountCents: z.int().min(-MAX_AMOUNT).max(MAX_AMOUNT),
  currency: currencyCode.meta({ examples: ['EUR'] }),
})
export type MoneyValue = z.output<typeof money>

const minorUnits = new Map<string, number>()

/** 2 for the euro and 0 for the yen. The catalog keeps its own, which follow Stripe. */
export function minorUnitsOf(currency: string): number {
  const known =
    minorUnits.get(currency) ??
    new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions()
      .maximumFractionDigits ??
    2
  minorUnits.set(currency, known)
  return known
}
