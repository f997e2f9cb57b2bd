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
