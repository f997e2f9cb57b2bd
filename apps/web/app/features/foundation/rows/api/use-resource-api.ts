import { encodeRequest, type CsvOptions, type CsvPreview, type Page } from '@repo/contracts'
import type { RouteDefinition, RouteResult } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'
import { useCurrentTenant } from '~/features/foundation/tenant'

type Parent = Record<string, string | undefined>

interface ResourceRoutes extends Record<
  'list' | 'get' | 'create' | 'update' | 'remove',
  RouteDefinition
> {
  csv?: Record<'export' | 'import' | 'preview', RouteDefinition>
}

export interface ResourceApi<Row> {
  routes: ResourceRoutes
  parentOf: (row: Row) => Parent
  list: (query: object, parent: Parent) => Promise<Page<Row>>
  get: (id: string) => Promise<Row>
  create: (body: unknown, parent: Parent) => Promise<Row>
  update: (row: Row, body: unknown) => Promise<Row>
  remove: (row: Row) => Promise<void>
  csv?: {
    exportUrl: (query: object, parent: Parent) => string
    preview: (file: File, query: CsvOptions, parent: Parent) => Promise<CsvPreview>
    import: (file: File, query: CsvOptions, parent: Parent) => Promise<{ created: number }>
  }
}

const namesIn = ({ path }: RouteDefinition) => path.match(/(?<=:)(?!tenantId)\w+/g) ?? []

/** The usual calls of a feature's API module. Spread it to add your own. @public */
export function useResourceApi<Routes extends ResourceRoutes>(
  routes: Routes,
): ResourceApi<RouteResult<Routes['get']>> {
  const api = useApi() as (route: RouteDefinition, input: object) => Promise<never>
  const { tenantId } = useCurrentTenant()
  const { csv } = routes

  const params = (parent: Parent) => ({ tenantId: tenantId(), ...parent })
  const idFor = (route: RouteDefinition, id: unknown) => ({
    [String(namesIn(route).at(-1))]: String(id),
  })
  const parentOf = (row: unknown) =>
    Object.fromEntries(namesIn(routes.list).map((name) => [name, (row as Parent)[name]]))
  const paramsOf = (route: RouteDefinition, row: unknown) =>
    params({ ...parentOf(row), ...idFor(route, (row as Parent).id) })
  const sending = (route: RouteDefinition) => (file: File, query: CsvOptions, parent: Parent) =>
    api(route, { params: params(parent), query, upload: { file } })

  return {
    routes,
    parentOf,
    list: (query, parent) => api(routes.list, { params: params(parent), query }),
    get: (id) => api(routes.get, { params: params(idFor(routes.get, id)) }),
    create: (body, parent) => api(routes.create, { params: params(parent), body }),
    update: (row, body) => api(routes.update, { params: paramsOf(routes.update, row), body }),
    remove: (row) => api(routes.remove, { params: paramsOf(routes.remove, row) }),
    csv: csv && {
      exportUrl: (query, parent) =>
        encodeRequest(csv.export, { params: params(parent), query }).url,
      preview: sending(csv.preview),
      import: sending(csv.import),
    },
  }
}
