import { camelCase, snakeCase } from '@repo/contracts'
import { useUrlQuery } from '~/common/composables/use-url-query'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { listKey, type BaseRow, type Parent, type Resource } from '../resource'

export type RowList<Row extends BaseRow> = ReturnType<typeof useRowList<Row>>

/** A page of rows, whose sort and filters are in the URL. What the contract would refuse is ignored. */
export function useRowList<Row extends BaseRow>(resource: Resource<Row>, parent: Parent = {}) {
  const { name, api, store } = resource
  const route = useRoute()
  const url = useUrlQuery()
  // A row's page may list the children of several features.
  const prefix = Object.keys(parent).length > 0 ? `${name}.` : ''
  const inUrl = (filter: string) =>
    prefix + (filter === 'search' ? filter : `by_${snakeCase(filter)}`)
  const accepts = (query: object) => api.routes.list.query?.safeParse(query).success ?? false

  const query = computed(() => {
    const [page, sort] = [Number(url.get(`${prefix}page`)), url.get(`${prefix}sort`)]
    const filters = Object.keys(route.query).flatMap((key): [string, string][] => {
      const [filter, value] = [
        camelCase(key.slice(prefix.length).replace(/^by_/, '')),
        url.get(key),
      ]
      return value && inUrl(filter) === key && accepts({ filter: { [filter]: value } })
        ? [[filter, value]]
        : []
    })
    return {
      page: accepts({ page }) ? page : 1,
      sort: accepts({ sort }) ? sort : undefined,
      filter: Object.fromEntries(filters) as Partial<Record<string, string>>,
    }
  })

  const { data, error, pending, refresh } = useAuthenticatedAsyncData(
    listKey(name, parent),
    () => api.list(query.value, parent),
    { watch: [() => JSON.stringify(query.value)] },
  )
  watch(data, (page) => store.keep(page?.data ?? []), { immediate: true })

  const change = (key: string, value: string | null | undefined) =>
    url.set({ [key]: value || undefined, [`${prefix}page`]: undefined })

  return {
    resource,
    parent,
    data,
    error,
    pending,
    refresh,
    query,
    accepts,
    turnTo: (page: number) => url.set({ [`${prefix}page`]: page > 1 ? page : undefined }),
    sortBy: (sort: string) => change(`${prefix}sort`, sort),
    filterBy: (filter: string, value: string | null) => change(inUrl(filter), value),
  }
}
