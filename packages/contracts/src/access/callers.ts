import type { RouteDefinition } from '../http/route.ts'

/**
 * Which callers a route takes, among those whom its `access` lets in. A session is stale once it is
 * ten minutes old.
 */
const callers = {
  nothing: { apiKey: true, impersonator: true, staleSession: true },
  noImpersonation: { apiKey: true, impersonator: false, staleSession: true },
  inPerson: { apiKey: false, impersonator: false, staleSession: true },
  freshSignIn: { apiKey: false, impersonator: false, staleSession: false },
}

/** `stepUp` is `freshSignIn` where `REQUIRE_STEP_UP` is on, and `noImpersonation` elsewhere. */
export type Needs = keyof typeof callers | 'stepUp'

export function callersFor(
  needs: Needs | undefined,
  { requiresStepUp }: { requiresStepUp: boolean },
) {
  if (needs !== 'stepUp') return callers[needs ?? 'nothing']
  return requiresStepUp ? callers.freshSignIn : callers.noImpersonation
}

/** A key acts in its tenant, and writes only by a permission that it was given. */
export function takesApiKey(
  { access, method, needs }: RouteDefinition,
  settings: { requiresStepUp: boolean },
): boolean {
  const isInTenant =
    typeof access === 'object' ? 'permission' in access : access === 'member' && method === 'GET'
  return isInTenant && callersFor(needs, settings).apiKey
}
