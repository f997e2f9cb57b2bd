import { routes } from '@repo/contracts'
import { expect, test, vi } from 'vitest'
import { inComponent } from '~~/test/in-component'
import { useAdminList } from '~/features/foundation/back-office'
import { useDescribedFilters } from './use-described-filters'

async function listAt(query) {
  const load = vi.fn(async ({ page }) => ({
    data: [],
    meta: { currentPage: page, lastPage: 3, perPage: 25, total: 60 },
  }))
  const list = await inComponent(
    () =>
      useAdminList({
        key: `admin:${crypto.randomUUID()}`,
        schema: routes.listAdminFeatures.query,
        defaultSort: 'code',
        filters: useDescribedFilters(),
        load,
      }),
    `/en?${query}`,
  )
  const asked = (expected) =>
    vi.waitFor(() => expect(load).toHaveBeenLastCalledWith(expected), 10_000)
  return { list, asked }
}

test('the address decides what is asked for', async () => {
  const { asked } = await listAt('page=2&sort=-name&search=api&isActive=false&notTranslatedIn=fr')

  await asked({
    page: 2,
    sort: '-name',
    filter: { search: 'api', isActive: 'false', notTranslatedIn: 'fr' },
  })
})

test('nonsense in the address is ignored', async () => {
  const { list, asked } = await listAt(
    'page=-1&sort=price&search=%00&isActive=maybe&notTranslatedIn=xx',
  )

  await asked({ page: 1, sort: 'code', filter: {} })
  expect(list.isNarrowed).toBe(false)
})

test('sorting again reverses the order, from the first page', async () => {
  const { list, asked } = await listAt('page=2&sort=name')
  await list.sortBy('name')

  await asked({ page: 1, sort: '-name', filter: {} })
})

test('a page past the end gives way to the last one', async () => {
  const { asked } = await listAt('page=9')

  await asked({ page: 3, sort: 'code', filter: {} })
})
