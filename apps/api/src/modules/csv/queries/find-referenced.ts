import { id } from '@repo/contracts'
import { batchesOf, type Transaction } from '#platform/database'
import {
  itemsOf,
  NO_BREAK_SPACES,
  referenceKey,
  type Known,
  type Referenced,
} from '../domain/references.ts'
import { targetOf, type Kind, type Target } from '../domain/sheet.ts'

type Texts = Partial<Record<string, string | null>>

interface Table {
  findMany(query: object): Promise<(Texts & { id: string } & { translations?: Texts[] })[]>
}

/** Looks up all that a reference's cells name, by id or by title, in a few statements. */
export async function findReferenced(tx: Transaction, kind: Kind, cells: string[]): Promise<Known> {
  const target = targetOf(kind)
  const isMany = typeof kind === 'object' && 'refs' in kind
  const keys = new Set(
    cells.flatMap((cell) => [cell, ...(isMany ? itemsOf(cell) : [])]).map(referenceKey),
  )
  const found = target ? await rowsNamed(tx, target, [...keys]) : await members(tx)

  const known: Known = new Map()
  for (const row of found) {
    for (const key of [row.id, ...row.titles].map(referenceKey)) {
      // A second row is enough to make a title ambiguous.
      const [first = row] = known.get(key) ?? []
      if (first.id !== row.id) known.set(key, [first, row])
      else if (!known.has(key)) known.set(key, [row])
    }
  }
  return known
}

async function rowsNamed(tx: Transaction, target: Target, keys: string[]): Promise<Referenced[]> {
  const { model, title, isTranslated } = target
  const table = (tx as unknown as Partial<Record<string, Table>>)[model]
  if (!table) throw new Error(`A sheet refers to ${model}, which is no Prisma model.`)

  const titled = (filter: object) => {
    if (!title) return []
    return [isTranslated ? { translations: { some: { [title]: filter } } } : { [title]: filter }]
  }
  const searches: object[][] = [...batchesOf(keys.filter((key) => key && !key.includes('\0')))].map(
    (batch) => [
      { id: { in: batch.filter((key) => id.safeParse(key).success) } },
      ...titled({ in: batch, mode: 'insensitive' }),
    ],
  )
  // A key has plain spaces only, so PostgreSQL would not find it equal to these titles.
  if (title && keys.some((key) => key.includes(' ')))
    searches.push(NO_BREAK_SPACES.flatMap((space) => titled({ contains: space })))

  const texts = title ? { [title]: true } : {}
  const select = { id: true, ...(isTranslated ? { translations: { select: texts } } : texts) }
  const found: Referenced[] = []
  for (const OR of searches) {
    for (const row of await table.findMany({ where: { OR }, select })) {
      const titles = (row.translations ?? [row]).map((text) => title && text[title])
      found.push({ id: row.id, titles: titles.flatMap((text) => text || []) })
    }
  }
  return found
}

async function members(tx: Transaction): Promise<Referenced[]> {
  const select = { user: { select: { id: true, name: true, email: true } } }
  const team = await tx.membership.findMany({ select })
  return team.map(({ user }) => ({ id: user.id, titles: [user.name, user.email].filter(Boolean) }))
}
