import { truncate } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import type { RowColumn } from '../column'
import type { BaseRow } from '../resource'

/** What to call a row: its title, else the start of its first text, else when it was made. */
export function useRowTitle<Row extends BaseRow>(columns: RowColumn<Row>[]) {
  const format = useFormat()
  const column =
    columns.find(({ isTitle }) => isTitle) ?? columns.find(({ type }) => type === 'text')

  function titleOf(row: Row): string {
    const text = column && row[column.field]
    if (typeof text !== 'string' || !text.trim()) return format.dateTime(row.createdAt)
    return column?.isTitle || text.length <= 80 ? text : `${truncate(text, 80)}…`
  }

  return { titleColumn: column, titleOf }
}
