import type { RouteDefinition } from '@repo/contracts'
import { breaksOf } from './compare-releases.ts'
import { describeRelease } from './describe-release.ts'
import { describeEndpoints } from './endpoints.ts'
import type { Release } from './release-file.ts'

type Routes = [string, RouteDefinition][]

export function routesWithoutAccess(routes: [string, Partial<RouteDefinition>][]): string[] {
  return routes
    .filter(([, { access }]) => !access)
    .map(
      ([name]) =>
        `routes.${name} has no access rule. Give it one, such as access: { permission: '…' }.`,
    )
}

/** `isChecked` says whether a handler's file is subject to the newer checks. */
export function writesWithoutNeeds(
  routes: Routes,
  sources: Map<string, string>,
  isChecked: (path: string) => boolean,
): string[] {
  const isExempt = (name: string) =>
    [...sources].some(
      ([path, code]) =>
        new RegExp(`@Route\\(\\s*routes\\.${name}\\b`).test(code) && !isChecked(path),
    )

  return routes
    .filter(
      ([name, { method, access, needs }]) =>
        method !== 'GET' && access !== 'public' && !needs && !isExempt(name),
    )
    .map(
      ([name]) =>
        `routes.${name} writes, and does not say whether it takes an API key, an impersonator or a stale session. Add needs: 'nothing' to take all three, or 'noImpersonation', 'inPerson', 'stepUp' or 'freshSignIn': see docs/access.md.`,
    )
}

export function routesWithoutHandler(routes: Routes, source: string): string[] {
  const served = new Set<string>(source.match(/(?<=^\s*@Route\(\s*routes\.)\w+/gm))
  return routes
    .filter(([name]) => !served.has(name))
    .map(
      ([name]) =>
        `routes.${name} has no handler. Serve it with @Route(routes.${name}) in a controller.`,
    )
}

export function brokenPromises(routes: Routes, released: Release): string[] {
  return breaksOf(released, describeRelease(routes.map(([, route]) => route))).map(
    (change) =>
      `${change}, which breaks callers of the last release. Keep it, and add a new field or route beside it. To break them on purpose, run pnpm api:release.`,
  )
}

export function staleEndpoints(routes: Routes, page: string): string[] {
  if (page === describeEndpoints(routes)) return []
  return ['docs/api/endpoints.md differs from the route table. Run pnpm api:endpoints.']
}
