import type { RouteDefinition } from '@repo/contracts'
import { useCurrentTenant, useRules } from '~/features/foundation/tenant'
import type { BaseRow, Resource } from '../resource'

export function useMayCall() {
  const { can } = useCurrentTenant()
  return ({ access }: RouteDefinition) =>
    typeof access === 'string' ||
    ('permission' in access && (can(access.permission) || can(access.or ?? access.permission)))
}

/** Which buttons to show, by the permission in each route's contract and the feature's rules. */
export function useRowAccess<Row extends BaseRow>({ api: { routes }, rules }: Resource<Row>) {
  const mayCall = useMayCall()
  const may = rules && useRules(rules)
  const allows = (route: RouteDefinition, row: Row) =>
    mayCall(route) && (may?.('change', row) ?? true)

  return {
    mayCreate: () => mayCall(routes.create),
    mayUpdate: (row: Row) => allows(routes.update, row),
    mayDelete: (row: Row) => allows(routes.remove, row),
  }
}
