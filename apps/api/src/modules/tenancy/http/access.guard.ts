import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common'
import { callersFor, routes, type AdminPermission, type RouteDefinition } from '@repo/contracts'
import type { FastifyRequest } from 'fastify'
import { asStaff, isFresh, requestedTenant } from '#modules/identity'
import type { CallerMembership, KnownCaller, SignedInUser } from '#modules/identity'
import { Config } from '#platform/config'
import { Refusal } from '#platform/errors'
import { requestOf, routeOf } from '#platform/http'
import { Member } from '../domain/member.ts'

/** Enforces the `access` and the `needs` of a route's contract. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(private readonly config: Config) {}

  canActivate(context: ExecutionContext): boolean {
    const route = routeOf(context)
    const { access } = route
    if (access === 'public') return true

    const request = requestOf(context)
    const caller = request.user as KnownCaller | undefined
    if (!caller) throw new Refusal('UNAUTHENTICATED')
    assertIsBelievedUser(request, caller)

    if (access === 'user' || (typeof access === 'object' && 'admin' in access)) {
      if ('apiKeyId' in caller) throw new Refusal('FORBIDDEN')
      if (access !== 'user') this.assertStaffMay(caller, access.admin)
    } else {
      const membership = this.membershipFor(request, caller)
      // Whoever is locked out of a tenant can still leave it.
      if (route !== routes.leaveTeam) assertOpenTo(caller, membership)
      const member = new Member(caller, membership)
      // A key writes only by a permission that it was given.
      const isAllowed =
        access === 'member'
          ? !member.apiKeyId || isRead(request)
          : member.can(access.permission) || (access.or !== undefined && member.can(access.or))
      if (!isAllowed) throw new Refusal('FORBIDDEN')
      request.user = member
    }

    this.assertNeedsMet(route, caller)
    return true
  }

  private assertStaffMay(caller: SignedInUser, permission: AdminPermission): void {
    if (!asStaff(caller).can(permission)) throw new Refusal('FORBIDDEN')
    if (this.config.env.ADMIN_REQUIRE_MFA && !caller.hasSecondFactor) {
      throw new Refusal('BACK_OFFICE_REQUIRES_SECOND_FACTOR')
    }
  }

  private assertNeedsMet(route: RouteDefinition, caller: KnownCaller): void {
    const takes = callersFor(route.needs, { requiresStepUp: this.config.env.REQUIRE_STEP_UP })
    if ('apiKeyId' in caller) {
      if (!takes.apiKey) throw new Refusal('FORBIDDEN')
      return
    }
    if (caller.ssoTenantId && !isOpenToSso(route, caller)) throw new Refusal('SSO_SESSION_CONFINED')
    if (caller.impersonation && !takes.impersonator) throw new Refusal('NOT_WHILE_IMPERSONATING')
    if (!takes.staleSession && !isFresh(caller)) throw new Refusal('FRESH_SIGN_IN_REQUIRED')
  }

  private membershipFor(request: FastifyRequest, caller: KnownCaller): CallerMembership {
    const requested = requestedTenant(request)
    const isTheirs = requested?.id !== undefined && requested.id === caller.membership?.tenantId
    if (requested && !isTheirs) {
      // Only a read that names its tenant by header may fall back to the caller's first tenant.
      const isStrict = this.config.env.TENANCY_STRICT_RESOLUTION && requested.id !== undefined
      if (requested.source === 'path' || !isRead(request) || isStrict) {
        throw new Refusal('TENANT_ACCESS_DENIED', { tenantId: requested.given })
      }
    }
    if (!caller.membership) throw new Refusal('NO_TENANT')
    return caller.membership
  }
}

/** A browser's tabs share one cookie, so a page says whom it was loaded for. */
function assertIsBelievedUser({ headers }: FastifyRequest, { userId }: KnownCaller): void {
  const believed = headers['x-user-id']?.toString().toLowerCase()
  if (believed && believed !== userId) throw new Refusal('ACCOUNT_CHANGED')
}

/** Whoever runs an identity provider can sign in as anyone there, so it must not reach what is the person's own, or give the tenant away. */
function isOpenToSso(
  { access, needs = 'nothing', inSsoSession }: RouteDefinition,
  { managesAccount = false }: SignedInUser,
): boolean {
  if (access !== 'user') return needs !== 'stepUp' || managesAccount
  return inSsoSession ?? (needs === 'nothing' || managesAccount)
}

function isRead({ method }: FastifyRequest): boolean {
  return method === 'GET' || method === 'HEAD'
}

function assertOpenTo(caller: KnownCaller, membership: CallerMembership): void {
  const { tenantId, isSuspended, requiresSecondFactor } = membership
  if (isSuspended) throw new Refusal('TENANT_SUSPENDED', { tenantId })
  if (membership.lacksSso) throw new Refusal('TENANT_REQUIRES_SSO', { tenantId })
  if (requiresSecondFactor && 'sessionId' in caller && !caller.hasSecondFactor) {
    throw new Refusal('TENANT_REQUIRES_SECOND_FACTOR', { tenantId })
  }
}
