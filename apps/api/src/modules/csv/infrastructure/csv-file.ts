import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { CsvError, parse, type Options } from 'csv-parse'
import { parse as parseAll } from 'csv-parse/sync'
import { withoutFormulaGuards } from '#platform/csv'
import { findHeader, isBlank } from '../domain/header.ts'
import { CsvProblem } from '../domain/problem.ts'
import { asUtf8 } from './encoding.ts'

const MAX_ROWS = 50_000
const MAX_COLUMNS = 200
const SEPARATORS = [',', ';', '\t', '|']
const CHUNK_BYTES = 64 * 1024

export interface CsvFile {
  separator: string
  headers: string[]
  rows: { line: number; cells: string[] }[]
}

const dialect = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: delimiter !== '\t',
  // Past the last column that we take, the rest of a line stays in one cell.
  ignore_last_delimiters: MAX_COLUMNS + 1,
})

/** Finds the encoding, the separator and the header, and leaves out empty rows. */
export async function readCsv(
  bytes: Buffer,
  isField: (header: string) => boolean,
): Promise<CsvFile> {
  const text = asUtf8(bytes)
  const attempts = SEPARATORS.map((separator) => ({
    separator,
    records: parseAll(text.subarray(0, CHUNK_BYTES), {
      ...dialect(separator),
      to: 30,
      skip_records_with_error: true,
    }),
  }))
  const header = findHeader(attempts, isField)
  if (!header) throw new CsvProblem('validation.csv.noRows')

  const file: CsvFile = { separator: header.separator, headers: [], rows: [] }
  let [index, next, empty] = [-1, 1, 0]
  try {
    const records = Readable.from(chunksOf(text)).pipe(parse(dialect(header.separator)))
    for await (const record of records as AsyncIterable<string[]>) {
      const line = next
      next += record.join().split(/\r\n?|\n/).length
      // Some programs end a file with Ctrl-Z.
      const cells = withoutEmptyEnd(
        record.map((cell) => (cell === '\x1A' ? '' : withoutFormulaGuards(cell))),
      )
      if (cells.length > MAX_COLUMNS)
        throw new CsvProblem('validation.csv.tooManyColumns', { max: MAX_COLUMNS })
      if (++index === header.index) file.headers = record.slice(0, MAX_COLUMNS)
      else if (index < header.index || isBlank(cells)) empty++
      else if (cells.length < 2 || cells.join() !== withoutEmptyEnd(file.headers).join())
        file.rows.push({ line, cells })
      // A spreadsheet may save a million empty rows, and no more.
      if (file.rows.length > MAX_ROWS || empty > 2 ** 20)
        throw new CsvProblem('validation.csv.tooManyRows', { max: MAX_ROWS })
    }
  } catch (error) {
    throw error instanceof CsvError ? new CsvProblem('validation.csv.quote', { line: next }) : error
  }
  return file
}

function withoutEmptyEnd(cells: string[]): string[] {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1)
}

/** With pauses, in which the process serves other requests. */
async function* chunksOf(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield bytes.subarray(start, start + CHUNK_BYTES)
    await setImmediate()
  }
}
