import * as features from './features.ts'
import type { RouteDefinition } from './http/route.ts'

type Exports = typeof features
export type RouteName = {
  [Name in keyof Exports]: Exports[Name] extends RouteDefinition ? Name : never
}[keyof Exports]

/** The routes by name, such as `routes.listMembers`. As a namespace, it lets a page leave out the files that it does not use. */
export * as routes from './features.ts'

export function allRoutes(): [RouteName, RouteDefinition][] {
  return Object.entries<unknown>(features).filter(
    (entry): entry is [RouteName, RouteDefinition] =>
      typeof entry[1] === 'object' && entry[1] !== null && 'path' in entry[1],
  )
}
