import { searchTerm, type Page } from '@repo/contracts'
import type * as z from 'zod'
import { useListQuery } from '~/common/composables/use-list-query'
import { useUrlQuery } from '~/common/composables/use-url-query'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'

export interface ListFilter {
  /** In the route's `filter`, and in the address. */
  name: string
  label: string
  /** A select unless it says otherwise. An `id` comes from a link, and can only be taken off. */
  kind?: 'day' | 'id'
  /** The words for no choice, such as "All products". */
  anyLabel?: string
  /** Undefined while they load. */
  options?: { value: string; label: string }[]
}

interface ListOptions<Query extends z.ZodType, Row> {
  key: `${string}:${string}`
  /** The route's query. What it would refuse in the address is ignored. */
  schema: Query
  defaultSort: string
  filters: () => ListFilter[]
  load: (query: z.input<Query>) => Promise<Page<Row>>
}

export type AdminList<Row> = ReturnType<typeof useAdminList<z.ZodType, Row>>

/** A paged list whose search, filters, order and page live in the address. */
export function useAdminList<Query extends z.ZodType, Row>(options: ListOptions<Query, Row>) {
  const route = useRoute()
  const router = useRouter()
  const url = useUrlQuery()
  const { page, search } = useListQuery()
  const allows = (query: object) => options.schema.safeParse(query).success

  const isSearchable = allows({ filter: { search: '' } })

  const sort = computed(() => {
    const wanted = url.get('sort')
    return wanted && allows({ sort: wanted }) ? wanted : options.defaultSort
  })
  const filters = computed(() =>
    options.filters().map((filter) => {
      const wanted = url.get(filter.name)
      const isOffered = filter.options?.some(({ value }) => value === wanted) ?? true
      const isValid = isOffered && allows({ filter: { [filter.name]: wanted } })
      return { ...filter, value: isValid ? wanted : undefined }
    }),
  )
  const filter = computed(() => ({
    search: (isSearchable && searchTerm.safeParse(search.value).data) || undefined,
    ...Object.fromEntries(filters.value.map(({ name, value }) => [name, value])),
  }))

  const query = () => ({ page: page.value, sort: sort.value, filter: filter.value })
  const { data, error, refresh } = useAuthenticatedAsyncData(
    options.key,
    () => options.load(query() as z.input<Query>),
    { watch: [() => JSON.stringify(query())] },
  )

  // An old link or a deletion can leave the reader past the end.
  watch(data, (list) => {
    if (list && list.meta.currentPage > list.meta.lastPage) page.value = list.meta.lastPage
  })

  /** Each choice is a step that Back undoes, and starts at the first page. */
  const choose = (changes: Record<string, string | number | undefined>) =>
    router.push({ query: { ...route.query, page: undefined, ...changes } })

  return reactive({
    rows: computed(() => data.value?.data),
    meta: computed(() => data.value?.meta),
    isNarrowed: computed(() => Object.values(filter.value).some(Boolean)),
    isSearchable,
    filter: computed(() => filter.value as Record<string, string | undefined>),
    error,
    search,
    sort,
    filters,
    refresh,
    setSearch: (text: string) => (search.value = text),
    setFilter: (name: string, value: string | undefined) => choose({ [name]: value }),
    setPage: (number: number) => choose({ page: number > 1 ? number : undefined }),
    sortBy: (field: string) => choose({ sort: sort.value === field ? `-${field}` : field }),
    clear: () => router.push({ query: { sort: url.get('sort') } }),
  })
}
