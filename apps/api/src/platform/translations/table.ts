import { snakeCase, type Sort } from '@repo/contracts'
import { containing, type Transaction } from '#platform/database'
import { Prisma } from '#prisma'
import type { Texts } from './input.ts'
import type { Translation } from './read.ts'

const { join, raw, sql } = Prisma
interface SortWindow {
  chain: string[]
  skip: number
  take: number
}

const quoted = (name: string) => raw(`"${snakeCase(name)}"`)

/**
 * A table with one row per owner and locale, unique on those two, and a nullable text column per
 * field. Each method but `write` is one statement, however many rows it concerns.
 */
export class TranslationTable<const Field extends string> {
  private readonly table: Prisma.Sql
  private readonly owner: Prisma.Sql
  private readonly columns: Prisma.Sql

  /** The table and its owner's column as in the database, and the fields as in Prisma. The first field decides whether a row counts as translated. */
  constructor(
    table: string,
    ownerColumn: string,
    private readonly fields: readonly [Field, ...Field[]],
  ) {
    this.table = quoted(table)
    this.owner = quoted(ownerColumn)
    this.columns = join(fields.map(quoted))
  }

  /** Touches only the fields and locales that it is given. */
  async write(tx: Transaction, ownerId: string, texts: Texts<Field>): Promise<void> {
    const { table, owner, columns } = this
    for (const field of this.fields) {
      const column = quoted(field)
      const byLocale: Texts<string>[string] = texts[field]
      if (byLocale === null) {
        await tx.$executeRaw`UPDATE ${table} SET ${column} = NULL WHERE ${owner} = ${ownerId}::uuid`
      } else if (byLocale) {
        await tx.$executeRaw`
          INSERT INTO ${table} (${owner}, locale, ${column})
          SELECT ${ownerId}::uuid, key, value FROM jsonb_each_text(${JSON.stringify(byLocale)}::jsonb)
          ON CONFLICT (${owner}, locale) DO UPDATE SET ${column} = excluded.${column}`
      }
    }
    await tx.$executeRaw`
      DELETE FROM ${table} WHERE ${owner} = ${ownerId}::uuid AND num_nonnulls(${columns}) = 0`
  }

  /** Adds the rows that are missing, and leaves alone those that are there. */
  async seed(tx: Transaction, rows: ({ ownerId: string } & Translation<Field>)[]): Promise<void> {
    const values = join(this.fields.map((field) => sql`given ->> ${field}`))
    await tx.$executeRaw`
      INSERT INTO ${this.table} (${this.owner}, locale, ${this.columns})
      SELECT (given ->> 'ownerId')::uuid, given ->> 'locale', ${values}
      FROM jsonb_array_elements(${JSON.stringify(rows)}::jsonb) given
      ON CONFLICT DO NOTHING`
  }

  /** The same for new rows that each have their texts by field and locale, as an import's do. */
  async seedEach(tx: Transaction, owners: ({ id: string } & Texts<Field>)[]): Promise<void> {
    const rows = owners.flatMap((owner) => {
      const texts: Texts<Field> = owner
      const locales = new Set(this.fields.flatMap((field) => Object.keys(texts[field] ?? {})))
      return [...locales].map((locale) => {
        const values = this.fields.map((field) => [field, texts[field]?.[locale] ?? null])
        return {
          ...(Object.fromEntries(values) as Record<Field, string | null>),
          ownerId: owner.id,
          locale,
        }
      })
    })
    await this.seed(tx, rows)
  }

  async copy(tx: Transaction, fromId: string, toId: string): Promise<void> {
    const { table, owner, columns } = this
    await tx.$executeRaw`
      INSERT INTO ${table} (${owner}, locale, ${columns})
      SELECT ${toId}::uuid, locale, ${columns} FROM ${table} WHERE ${owner} = ${fromId}::uuid`
  }

  async remove(tx: Transaction, ownerId: string, ...locales: string[]): Promise<void> {
    await tx.$executeRaw`
      DELETE FROM ${this.table} WHERE ${this.owner} = ${ownerId}::uuid AND locale = ANY (${locales}::text[])`
  }

  has(field: string): field is Field {
    return this.fields.some((own) => own === field)
  }

  /**
   * A Prisma `where` for the owner, whose relation is called `translations`. A field's filter
   * matches a part of its text in `locale`.
   */
  where(
    filter: Partial<Record<Field | 'translatedIn' | 'notTranslatedIn', string>>,
    locale: string,
  ) {
    const translatedIn = (tag: string) => ({
      locale: { equals: tag, mode: 'insensitive' },
      [this.fields[0]]: { not: null },
    })
    const conditions = [
      filter.translatedIn && { some: translatedIn(filter.translatedIn) },
      filter.notTranslatedIn && { none: translatedIn(filter.notTranslatedIn) },
      ...this.fields.map((field) => {
        const term = filter[field]
        return term && { some: { locale, [field]: containing(term) } }
      }),
    ]
    return conditions.filter(Boolean).map((translations): object => ({ translations }))
  }

  /** One window of `all`, sorted by a field as a reader with this chain sees it, and loaded by `load`. */
  async sorted<Row extends { id: string }>(
    tx: Transaction,
    all: { id: string }[],
    { field, direction, chain, skip, take }: Sort<Field> & SortWindow,
    load: (ids: string[]) => Promise<Row[]>,
  ): Promise<Row[]> {
    const ordered = await this.order(
      tx,
      all.map(({ id }) => id),
      field,
      chain,
    )
    const ids = (direction === 'asc' ? ordered : ordered.reverse()).slice(skip, skip + take)
    return (await load(ids)).sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
  }

  idsTranslatedIn(tx: Transaction, locale: string): Promise<string[]> {
    return this.ids(tx, sql`lower(locale) = lower(${locale}) AND ${quoted(this.fields[0])} ~ '\\S'`)
  }

  /** Those with the term as a part of these fields, in any language, ignoring case and accents. */
  idsMatching(tx: Transaction, term: string, fields: readonly Field[] = this.fields) {
    const matches = fields.map(
      (field) => sql`strpos(lower(unaccent(${quoted(field)})), lower(unaccent(${term}))) > 0`,
    )
    return this.ids(tx, join(matches, ' OR '))
  }

  /** The ids in the order of a field as a reader with this chain of locales sees it, from A to Z. */
  async order(tx: Transaction, ids: string[], field: Field, chain: string[]): Promise<string[]> {
    const rows = await tx.$queryRaw<{ id: string }[]>`
      SELECT given.id FROM unnest(${ids}::uuid[]) given (id)
      ORDER BY (
        SELECT lower(unaccent(${quoted(field)})) FROM ${this.table}
        WHERE ${this.owner} = given.id AND locale = ANY (${chain}::text[]) AND ${quoted(field)} ~ '\\S'
        ORDER BY array_position(${chain}::text[], locale) LIMIT 1
      ), given.id`
    return rows.map(({ id }) => id)
  }

  private async ids(tx: Transaction, condition: Prisma.Sql): Promise<string[]> {
    const rows = await tx.$queryRaw<{ id: string }[]>`
      SELECT DISTINCT ${this.owner} AS id FROM ${this.table} WHERE ${condition}`
    return rows.map(({ id }) => id)
  }
}
