import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { rowKey, type BaseRow, type Resource } from '../resource'

export type RowDetail<Row extends BaseRow> = ReturnType<typeof useRow<Row>>

/** One row. Until it has loaded, it is as a list last showed it. */
export function useRow<Row extends BaseRow>(resource: Resource<Row>, id: string) {
  const { name, api, store } = resource
  const { data, error, refresh } = useAuthenticatedAsyncData(rowKey(name, id), () => api.get(id))
  watch(data, (row) => store.keep(row ? [row] : []), { immediate: true })

  return { resource, data: computed(() => data.value ?? store.find(id)), error, refresh }
}
