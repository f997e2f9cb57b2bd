import type { MoneyValue } from '@repo/contracts'

/** Null and undefined pass through, so that an update can empty a field or leave it alone. */
type Part<Value, Type> = Value extends MoneyValue ? Type : Value

/** `price` is stored as `price`, in minor units, and `priceCurrency`. @public */
export function moneyColumns<Name extends string, Value extends MoneyValue | null | undefined>(
  name: Name,
  value: Value,
) {
  const columns = {
    [name]: value && value.amountCents,
    [`${name}Currency`]: value && value.currency,
  }
  return columns as Record<Name, Part<Value, number>> &
    Record<`${Name}Currency`, Part<Value, string>>
}

/** @public */
export function asMoney(cents: bigint, currency: string): MoneyValue
export function asMoney(cents: bigint | null, currency: string | null): MoneyValue | null
export function asMoney(cents: bigint | null, currency: string | null): MoneyValue | null {
  return cents === null || currency === null ? null : { amountCents: Number(cents), currency }
}
