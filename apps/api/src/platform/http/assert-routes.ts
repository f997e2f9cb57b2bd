import type { INestApplicationContext } from '@nestjs/common'
import { PATH_METADATA } from '@nestjs/common/constants.js'
import { DiscoveryService, MetadataScanner } from '@nestjs/core'
import { adminPermissions, permissions, type RouteDefinition } from '@repo/contracts'
import { StartupError } from '#platform/errors'
import { contractOf } from './route.decorator.ts'

/** Every handler has a contract with an access rule, and every contract has a handler. */
export function assertRoutesMatchContracts(
  app: INestApplicationContext,
  routes: [string, RouteDefinition][],
): void {
  const served = new Set<RouteDefinition>()
  for (const { name, handler } of handlersOf(app)) {
    const route = contractOf(handler)
    if (!route || !hasAccessRule(route)) {
      throw new StartupError(
        `${name} has no access rule: declare it with defineRoute in packages/contracts, and serve it with @Route.`,
      )
    }
    served.add(route)
  }
  for (const [name, route] of routes) {
    if (served.has(route)) continue
    throw new StartupError(`routes.${name} has no handler: add one with @Route(routes.${name}).`)
  }
}

function hasAccessRule({ access }: Partial<RouteDefinition>): boolean {
  if (typeof access !== 'object') return ['public', 'user', 'member'].includes(String(access))
  return 'admin' in access
    ? adminPermissions.includes(access.admin)
    : [access.permission, access.or ?? access.permission].every((one) => permissions.includes(one))
}

function handlersOf(app: INestApplicationContext): { name: string; handler: object }[] {
  return app
    .get(DiscoveryService)
    .getControllers()
    .flatMap((controller) => {
      const methods = controller.instance as Record<string, object>
      return new MetadataScanner()
        .getAllMethodNames(methods)
        .map((method) => ({
          name: `${String(controller.name)}.${method}`,
          handler: methods[method] ?? {},
        }))
        .filter(({ handler }) => Reflect.hasMetadata(PATH_METADATA, handler))
    })
}
