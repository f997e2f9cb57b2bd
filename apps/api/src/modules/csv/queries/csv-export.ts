import { Injectable } from '@nestjs/common'
import type { Download } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { csvLines, listSeparatorOf } from '#platform/csv'
import { Database, type Transaction } from '#platform/database'
import { Locales } from '#platform/i18n'
import { fieldsOf, type Sheet } from '../domain/sheet.ts'
import { writeCells, type Row } from '../domain/write-cells.ts'

interface Window {
  orderBy: { id: 'asc' }
  take: number
}

/** Reads the rows whose `id` fits the filter. */
type Read = (tx: Transaction, id: { gt?: string }, window: Window) => Promise<Row[]>

const separators = { comma: ',', semicolon: ';' }
const WINDOW: Window = { orderBy: { id: 'asc' }, take: 1000 }

@Injectable()
export class CsvExport {
  constructor(
    private readonly db: Database,
    private readonly locales: Locales,
  ) {}

  /** The oldest first, a batch at a time, so that any number of rows fits in memory. */
  async run(
    { tenantId }: Member,
    sheet: Sheet,
    options: { separator?: keyof typeof separators },
    read: Read,
  ): Promise<Download> {
    const { current, fallback, supported } = this.locales
    const columns = {
      id: 'readOnly',
      ...sheet.columns,
      createdAt: 'readOnly',
      updatedAt: 'readOnly',
    } as const
    const fields = fieldsOf({ ...sheet, columns }, [...new Set([fallback, ...supported])])
    const separator = options.separator ? separators[options.separator] : listSeparatorOf(current)
    const decimalMark = separator === ';' ? ',' : '.'

    const after = (last?: Row) =>
      this.db.readTenant(tenantId, (tx) => read(tx, { gt: last?.id }, WINDOW))
    // Before the response begins, while a failure can still be told as an error.
    const first = await after()
    async function* batches() {
      for (let rows = first; rows.length > 0; rows = await after(rows.at(-1)))
        yield rows.map((row) => fields.flatMap((field) => writeCells(field, row, decimalMark)))
    }

    const header = fields.flatMap(({ parts }) => parts.map(({ name }) => name))
    return {
      name: `${sheet.name}-${new Date().toISOString().slice(0, 10)}.csv`,
      stream: () => csvLines(header, batches(), separator),
    }
  }
}
