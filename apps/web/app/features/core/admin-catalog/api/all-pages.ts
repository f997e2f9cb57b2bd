import { MAX_PER_PAGE, type Page } from '@repo/contracts'

/** Every row of a paged list, for a picker. */
export async function allPages<Row>(
  list: (query: { page: number; perPage: number; sort: 'name' }) => Promise<Page<Row>>,
): Promise<Row[]> {
  const rows: Row[] = []
  for (let page = 1; ; page++) {
    const { data, meta } = await list({ page, perPage: MAX_PER_PAGE, sort: 'name' })
    rows.push(...data)
    if (page >= meta.lastPage) return rows
  }
}
