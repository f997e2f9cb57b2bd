import { id } from '@repo/contracts'
import { batchesOf, type Transaction } from '#platform/database'
import { itemsOf, referenceKey, type Known } from '../domain/read-cells.ts'
import type { Kind, Target } from '../domain/sheet.ts'

type Found = [id: string, ...names: string[]]

interface Table {
  findMany(query: object): Promise<({ id: string } & Record<string, string | null>)[]>
}

/** Looks up all that a reference's cells name, by id or by title, in a few statements. */
export async function findReferenced(tx: Transaction, kind: Kind, cells: string[]): Promise<Known> {
  const target = typeof kind === 'object' && ('ref' in kind ? kind.ref : kind.refs)
  const isMany = typeof kind === 'object' && 'refs' in kind
  const keys = new Set(
    cells.flatMap((cell) => [cell, ...(isMany ? itemsOf(cell) : [])]).map(referenceKey),
  )
  const found = target ? await rowsNamed(tx, target, [...keys]) : await members(tx)

  const known: Known = new Map()
  for (const names of found) {
    for (const key of new Set(names.filter(Boolean).map(referenceKey)))
      known.set(key, [...new Set([...(known.get(key) ?? []).slice(0, 1), names[0]])])
  }
  return known
}

async function rowsNamed(tx: Transaction, { model, title }: Target, keys: string[]) {
  const table = (tx as unknown as Partial<Record<string, Table>>)[model]
  if (!table) throw new Error(`A sheet refers to ${model}, which is no Prisma model.`)
  const found: Found[] = []
  for (const batch of batchesOf(keys.filter((key) => key && !key.includes('\0')))) {
    const ids = batch.filter((key) => id.safeParse(key).success)
    const byTitle = title ? [{ [title]: { in: batch, mode: 'insensitive' } }] : []
    const rows = await table.findMany({
      where: { OR: [{ id: { in: ids } }, ...byTitle] },
      select: { id: true, ...(title && { [title]: true }) },
    })
    for (const row of rows) found.push([row.id, row[title ?? 'id'] ?? ''])
  }
  return found
}

async function members(tx: Transaction): Promise<Found[]> {
  const select = { user: { select: { id: true, name: true, email: true } } }
  const team = await tx.membership.findMany({ select })
  return team.map(({ user }) => [user.id, user.name, user.email])
}
