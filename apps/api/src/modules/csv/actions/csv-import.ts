import { readFile } from 'node:fs/promises'
import { setImmediate } from 'node:timers/promises'
import { Injectable } from '@nestjs/common'
import { truncate, type CsvOptions, type CsvPreview, type Upload } from '@repo/contracts'
import type * as z from 'zod'
import type { Member } from '#modules/tenancy'
import { Semaphores, withScratch } from '#platform/concurrency'
import { batchesOf, Database } from '#platform/database'
import { InvalidInput, ValidationFailed } from '#platform/errors'
import { Locales, Translator } from '#platform/i18n'
import { mapColumns, mappingProblems, namer } from '../domain/mapping.ts'
import { CsvProblem } from '../domain/problem.ts'
import { readRow, type MappedField, type Reading } from '../domain/read-row.ts'
import { risingIds } from '../domain/row-ids.ts'
import { fieldsOf, isReference, type Field, type Kind, type Sheet } from '../domain/sheet.ts'
import { styleOf } from '../domain/style.ts'
import { readCsv, type CsvFile } from '../infrastructure/csv-file.ts'
import { findReferenced } from '../queries/find-referenced.ts'

const MAX_BYTES = 25 * 2 ** 20
const MAX_PROBLEMS = 20

/** For the transaction that stores an import. @public */
export const IMPORT_TRANSACTION = { timeout: 120_000 }

@Injectable()
export class CsvImport {
  /** A file is held in memory, so a process takes two at a time. */
  private readonly turns = new Semaphores(2, 60_000)

  constructor(
    private readonly db: Database,
    private readonly locales: Locales,
    private readonly translator: Translator,
  ) {}

  /** Gives `store` every row as the sheet's body parses it, with a new id. If any is wrong, `store` is not called. */
  run<Body extends z.ZodObject, Result>(
    actor: Member,
    sheet: Sheet<Body>,
    upload: Upload,
    options: CsvOptions,
    store: (rows: (z.output<Body> & { id: string })[]) => Promise<Result>,
  ): Promise<Result> {
    return this.receive(upload, async (path) => {
      const { rows, preview } = await this.read(actor, sheet, path, options)
      if (preview.problems.length > 0) throw new ValidationFailed({ file: preview.problems })
      const idOf = risingIds()
      return store(rows.map((row, index) => Object.assign(row, { id: idOf(index) })))
    })
  }

  preview(actor: Member, sheet: Sheet, upload: Upload, options: CsvOptions): Promise<CsvPreview> {
    return this.receive(
      upload,
      async (path) => (await this.read(actor, sheet, path, options)).preview,
    )
  }

  private receive<Result>(upload: Upload, work: (path: string) => Promise<Result>) {
    return withScratch(async (path) => {
      await upload.saveTo(path, MAX_BYTES)
      return this.turns
        .run('import', () => work(path))
        .catch((error: unknown) => {
          throw error instanceof CsvProblem
            ? new InvalidInput('file', error.key, error.values)
            : error
        })
    })
  }

  private async read<Body extends z.ZodObject>(
    actor: Member,
    sheet: Sheet<Body>,
    path: string,
    options: CsvOptions,
  ) {
    const { current, fallback, supported } = this.locales
    const word: Reading<Body>['word'] = (key, values) =>
      this.translator.translate(current, key, values)
    const fields = fieldsOf(sheet, [...new Set([fallback, ...supported])]).filter(
      ({ kind }) => kind !== 'readOnly',
    )
    const nameOf = namer(fields)
    const file = await readCsv(await readFile(path), (header) => nameOf(header) !== undefined)
    if (file.rows.length === 0) throw new CsvProblem('validation.csv.noRows')

    const names = mapColumns(file.headers, fields, options.columns)
    const isRequired = ({ key }: Field) =>
      !(sheet.body.shape[key] as z.ZodType).safeParse(undefined).success
    const unmapped = mappingProblems(names, fields, isRequired).map(({ key, values }) =>
      word(key, values),
    )
    const { rows, problems } =
      unmapped.length > 0
        ? { rows: [], problems: unmapped }
        : await readRows(file, {
            ...(await this.prepare(actor, file, fields, names, options)),
            body: sheet.body,
            headers: file.headers,
            word,
          })
    return { rows, preview: { ...describe(file, fields, names), problems } }
  }

  private async prepare(
    { tenantId, userId }: Member,
    { rows, separator }: CsvFile,
    all: Field[],
    names: (string | null)[],
    options: CsvOptions,
  ) {
    const cellsAt = (indexes: number[]) => [
      ...new Set(indexes.flatMap((index) => rows.map(({ cells }) => cells[index] ?? ''))),
    ]
    const fields = all.map((field): MappedField => ({
      ...field,
      indexes: field.parts.map(({ name }) => names.indexOf(name)),
      known: new Map(),
    }))
    const cellsOf = (kinds: Kind[]) =>
      cellsAt(
        fields.flatMap(({ kind, indexes }) => (kinds.includes(kind) ? indexes.slice(0, 1) : [])),
      )

    const defaults = await this.db.forTenant(
      tenantId,
      async (tx) => {
        for (const field of fields.filter(({ kind }) => isReference(kind)))
          field.known = await findReferenced(tx, field.kind, cellsAt(field.indexes))
        const { timezone } = await tx.user.findUniqueOrThrow({ where: { id: userId } })
        const { preferredCurrency } = await tx.tenant.findFirstOrThrow()
        return { timeZone: timezone ?? 'UTC', currency: preferredCurrency }
      },
      IMPORT_TRANSACTION,
    )
    return { fields, style: { ...defaults, ...styleOf(cellsOf, separator, options) } }
  }
}

async function readRows<Body extends z.ZodObject>(file: CsvFile, reading: Reading<Body>) {
  const rows: z.output<Body>[] = []
  const problems: string[] = []
  for (const batch of batchesOf(file.rows)) {
    for (const row of batch) {
      const read = readRow(row, reading)
      if (read.data) rows.push(read.data)
      if (problems.push(...read.problems) >= MAX_PROBLEMS) return { rows, problems }
    }
    await setImmediate()
  }
  return { rows, problems }
}

function describe({ headers, rows }: CsvFile, fields: Field[], names: (string | null)[]) {
  return {
    fields: fields.flatMap(({ field, parts }) =>
      parts.map(({ name, part }) => ({ name, field, part })),
    ),
    columns: headers.map((header, index) => ({
      header: truncate(header, 100),
      name: names[index] ?? null,
      samples: rows.slice(0, 3).map(({ cells }) => truncate(cells[index] ?? '', 100)),
    })),
    total: rows.length,
  }
}
