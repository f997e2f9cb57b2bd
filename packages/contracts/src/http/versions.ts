import { allRoutes } from '../routes.ts'
import type { RouteDefinition } from './route.ts'

const shapeOf = (path: string) => path.replace(/:\w+/g, ':')

let editablePaths: Set<string> | undefined

/** The paths that can be both read and changed. */
function isEditable(path: string): boolean {
  if (!editablePaths) {
    const paths = (methods: RegExp) =>
      allRoutes().flatMap(([, route]) => (methods.test(route.method) ? shapeOf(route.path) : []))
    const read = paths(/GET/)
    editablePaths = new Set(paths(/PUT|PATCH|DELETE/).filter((one) => read.includes(one)))
  }
  return editablePaths.has(shapeOf(path))
}

/** Whether its response is something that can be changed, and so has an `ETag`. */
export function hasETag({ method, path, response, cacheSeconds }: RouteDefinition): boolean {
  if (cacheSeconds || response.contentType || response.envelope === 'empty') return false
  return isEditable(method === 'POST' ? `${path}/:id` : path)
}

export function takesIfMatch({ method, path }: RouteDefinition): boolean {
  return method !== 'GET' && method !== 'POST' && isEditable(path)
}

/** The GET that reads what this route changes. */
export function readerOf({ path }: RouteDefinition): RouteDefinition | undefined {
  return allRoutes().find(([, route]) => route.method === 'GET' && route.path === path)?.[1]
}
