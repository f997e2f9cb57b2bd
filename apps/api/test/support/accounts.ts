import { randomUUID } from 'node:crypto'
import { permissions } from '@repo/contracts'
import { AccountParts, CreateUser, hashNewPassword, proofOf, StartSession } from '#modules/identity'
import { AddMember, CreateTenant } from '#modules/tenancy'
import { sha256 } from '#platform/crypto'
import { app } from './app.ts'
import { actingAs } from './client.ts'

export const PASSWORD = 'correct horse battery'
export const STAND_IN_CODE = '424242'
const passwordHash = hashNewPassword(PASSWORD)

export function uniqueEmail() {
  return `${randomUUID()}@example.test`
}

/** Verified and signed in, with no tenant. */
export async function createUser(fields = {}) {
  const user = await app.nest.get(CreateUser).within(app.system, {
    name: 'Test User',
    email: uniqueEmail(),
    locale: 'en',
    emailVerifiedAt: new Date(),
    passwordHash: await passwordHash,
    ...fields,
  })
  const { token } = await app.nest.get(StartSession).run(proofOf(user), { kind: 'cookie' })
  return { ...user, cookie: `session=${token}` }
}

export function createPlatformAdmin() {
  return createUser({ isPlatformAdmin: true })
}

export function createTenant(owner, name = 'Test Tenant') {
  return app.nest.get(CreateTenant).within(app.system, owner.id, name)
}

/** The user owns `tenant`. */
export async function createUserWithTenant(fields = {}) {
  const owner = await createUser(fields)
  const tenant = await createTenant(owner)
  return { user: { ...owner, tenant }, tenant }
}

/** `role` is the name of one of the tenant's roles. */
export async function createTenantMember(tenant, role = 'member', fields = {}) {
  const user = await createUser(fields)
  await addToTenant(user, tenant, role)
  return { ...user, tenant }
}

export async function addToTenant(user, tenant, role = 'member') {
  const member = { tenantId: tenant.id, userId: user.id, roleId: await roleId(tenant, role) }
  await app.nest.get(AddMember).within(app.system, member)
}

export async function roleId(tenant, name) {
  return (await app.system.role.findFirstOrThrow({ where: { tenantId: tenant.id, name } })).id
}

export function createRole(tenant, name, permissions) {
  return app.system.role.create({ data: { tenantId: tenant.id, name, permissions } })
}

/** As if the user's sign-ins had been made that long ago, and not used since. */
export function ageSessions(user, minutes) {
  return app.system.$executeRaw`
    UPDATE sessions SET created_at = created_at - age, last_seen_at = last_seen_at - age,
      expires_at = expires_at - age, ends_at = ends_at - age
    FROM make_interval(mins => ${minutes}) age WHERE user_id = ${user.id}::uuid`
}

/** Gives the user a second factor, whose code is `STAND_IN_CODE`, whichever real ones are installed. */
export function requireCodeOf(user) {
  const parts = app.nest.get(AccountParts)
  const others = parts.secondFactor
  parts.secondFactor = {
    isEnabled: async (id) => id === user.id || others?.isEnabled(id),
    spend: async (id, code) => (id === user.id ? code === STAND_IN_CODE : others.spend(id, code)),
  }
}

/** A key of `maker`, with all that they hold unless told otherwise. Gives its token. */
export async function createApiKey(maker, tenant = maker.tenant, held = permissions) {
  const token = `key_${randomUUID()}`
  await app.system.apiKey.create({
    data: {
      ...{ tenantId: tenant.id, makerId: maker.id, name: 'Key', hint: token.slice(-4) },
      permissions: held,
      secret: { create: { tokenHash: sha256(token) } },
    },
  })
  return token
}

/** A new platform admin, whose session acts as `user`. */
export async function createImpersonator(user, tenant = user.tenant) {
  const admin = await createPlatformAdmin()
  await actingAs(admin)
    .post('/admin/impersonation', { user_id: user.id, tenant_id: tenant.id, reason: 'A test' })
    .expect(201)
  return { ...admin, tenant }
}
