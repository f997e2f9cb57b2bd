import { callersFor, errorStatuses, takesIdempotencyKey, takesIfMatch } from '@repo/contracts'
import type { ErrorCode, RouteDefinition } from '@repo/contracts'

/** Every error that a route can give, by its status. */
export function errorsOf(route: RouteDefinition): Map<number, ErrorCode[]> {
  const { method, access, needs, feature, path, query, body, takes, errors = [] } = route
  const callers = callersFor(needs, { requiresStepUp: true })
  const isAdmins = typeof access === 'object' && 'admin' in access
  const isInTenant = access === 'member' || (typeof access === 'object' && !isAdmins)
  const cases: [applies: unknown, ...codes: ErrorCode[]][] = [
    [true, ...errors, 'RATE_LIMITED', 'INTERNAL_ERROR', 'SERVICE_UNAVAILABLE'],
    [method !== 'GET', 'BAD_REQUEST', 'FORBIDDEN', 'PAYLOAD_TOO_LARGE', 'UNSUPPORTED_MEDIA_TYPE'],
    [access !== 'public', 'UNAUTHENTICATED', 'ACCOUNT_CHANGED', 'FORBIDDEN'],
    [takesIfMatch(route), 'EDIT_CONFLICT'],
    [takesIdempotencyKey(route), 'IDEMPOTENCY_KEY_REUSED', 'IDEMPOTENCY_KEY_IN_USE'],
    [isAdmins, 'BACK_OFFICE_REQUIRES_SECOND_FACTOR'],
    [!callers.impersonator, 'NOT_WHILE_IMPERSONATING'],
    [!callers.staleSession, 'FRESH_SIGN_IN_REQUIRED'],
    [access === 'user' || needs === 'stepUp', 'SSO_SESSION_CONFINED'],
    [feature, 'FEATURE_NOT_ENTITLED'],
    [
      isInTenant,
      'TENANT_ACCESS_DENIED',
      'TENANT_SUSPENDED',
      'TENANT_REQUIRES_SECOND_FACTOR',
      'TENANT_REQUIRES_SSO',
    ],
    [isInTenant && !path.includes(':tenantId'), 'NO_TENANT'],
    [/:(?!tenantId)/.test(path) || (isAdmins && path.includes(':')), 'NOT_FOUND'],
    [method === 'DELETE', 'IN_USE'],
    [query ?? body ?? takes, 'VALIDATION_FAILED'],
  ]
  const codes = new Set(cases.flatMap(([applies, ...some]) => (applies ? some : [])))
  return Map.groupBy(codes, (code) => errorStatuses[code])
}
