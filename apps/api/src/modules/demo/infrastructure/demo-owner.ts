import { permissionsOfBuiltInRole } from '@repo/contracts'
import { Member } from '#modules/tenancy'

export function ownerOf(tenant: { id: string; ownerId: string }, locale: string): Member {
  const membership = { tenantId: tenant.id, permissions: permissionsOfBuiltInRole('owner') }
  const signIn = { sessionId: '', signedInAt: new Date(), hasSecondFactor: false }
  const user = { userId: tenant.ownerId, locale, isPlatformAdmin: false }
  return new Member({ ...user, ...signIn, impersonation: null, membership: null }, membership)
}
