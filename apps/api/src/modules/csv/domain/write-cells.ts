import type { MoneyValue } from '@repo/contracts'
import { printMoney } from './numbers.ts'
import { isReference, type Field } from './sheet.ts'

export type Row = { id: string } & Record<string, unknown>

interface Named {
  id: string
  title?: string
  name?: string
}

type Translations = Partial<Record<string, Partial<Record<string, string | null>>>>

/** The cell of each of a field's parts, such that `readCells` gives the value back. */
export function writeCells({ field, kind, parts }: Field, row: Row, decimalMark: string): string[] {
  const value = row[field]
  if (kind === 'translated')
    return parts.map(({ part }) => (row.translations as Translations)[String(part)]?.[field] ?? '')
  if (value === null || value === undefined) return parts.map(() => '')
  if (kind === 'money')
    return [printMoney(value as MoneyValue, decimalMark), (value as MoneyValue).currency]
  if (value instanceof Date)
    return [
      kind === 'date' ? value.toISOString().replace('T00:00:00.000Z', '') : value.toISOString(),
    ]
  if (typeof value !== 'object') return [(value as string | number | boolean).toString()]

  const rows = [value].flat() as Named[]
  const titles = rows.map(({ title, name }) => title ?? name).join('; ')
  return isReference(kind) ? [rows.map(({ id }) => id).join('; '), titles] : [titles]
}
