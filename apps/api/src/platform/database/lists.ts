import type { Page, Sort } from '@repo/contracts'

interface Paging {
  page: number
  perPage: number
}

interface Source<Row> {
  rows: (window: { skip: number; take: number }) => Promise<Row[]>
  count: () => Promise<number>
}

export async function paginate<Row>(
  { page, perPage }: Paging,
  source: Source<Row>,
): Promise<Page<Row>> {
  const skip = (page - 1) * perPage
  // One row too many shows whether this is the last page, whose total needs no count.
  const rows = await source.rows({ skip, take: perPage + 1 })
  const isLastPage = rows.length <= perPage && (rows.length > 0 || page === 1)
  const total = isLastPage ? skip + rows.length : await source.count()
  return pageOf({ page, perPage }, rows.slice(0, perPage), total)
}

export function pageOf<Row>({ page, perPage }: Paging, data: Row[], total: number): Page<Row> {
  const lastPage = Math.max(1, Math.ceil(total / perPage))
  return { data, meta: { currentPage: page, lastPage, perPage, total } }
}

/** Ties are broken by id, so that no row moves between pages. */
export function orderBy<Field extends string>({ field, direction }: Sort<Field>) {
  return [{ [field]: direction }, { id: direction }] as Partial<
    Record<Field | 'id', 'asc' | 'desc'>
  >[]
}

/** Matches a part of a text, whatever its case and accents: see SearchingClient. `%` and `_` stand for themselves. */
export function containing(term: string) {
  return {
    contains: term.normalize('NFKC').replace(/[\\%_]/g, '\\$&'),
    mode: 'insensitive',
  } as const
}
