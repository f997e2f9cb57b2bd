import { allRoutes } from '@repo/contracts'
import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { actingAs, actingAsWithTenant, app, createPlatformAdmin, createTenant } from '#testing'
import { createTenantMember, createUserWithTenant, outcome, useApp } from '#testing'

useApp()

const start = (admin, user, tenant = user.tenant, reason = 'Ticket 12') =>
  actingAs(admin).post('/admin/impersonation', { user_id: user.id, tenant_id: tenant.id, reason })

async function impersonating(role = 'admin') {
  const { user: owner, tenant } = await createUserWithTenant()
  const user = await createTenantMember(tenant, role)
  const admin = await createPlatformAdmin()
  await start(admin, user).expect(201)
  return { admin, owner, user, tenant, browser: actingAsWithTenant(admin, tenant) }
}

const me = async (user) => (await actingAs(user).get('/auth/me').expect(200)).body.data
const logOf = async (owner) =>
  (await actingAsWithTenant(owner).get('/tenant/{id}/audit-log')).body.data

test('the admin sees what the user sees, with their permissions, in that tenant alone', async () => {
  const { admin, user, tenant, browser } = await impersonating('member')
  const other = await createTenant(user)

  const account = await me(admin)

  expect(account).toMatchObject({
    user: { id: user.id },
    tenants: [{ id: tenant.id }],
    impersonation: { admin_id: admin.id, tenant_id: tenant.id },
  })
  expect(Math.round((Date.parse(account.impersonation.ends_at) - Date.now()) / 600_000)).toBe(6)
  expect((await browser.get('/tenants')).body.data).toMatchObject([{ id: tenant.id }])
  expect(outcome(await browser.patch('/tenant', { name: 'No' }))).toBe('403 FORBIDDEN')
  expect(outcome(await browser.get(`/tenant/${other.id}/team/members`))).toBe(
    '403 TENANT_ACCESS_DENIED',
  )
  expect((await me(user)).impersonation).toBeNull()
})

test('the tenant’s log names the admin throughout, and keeps their IP address from it', async () => {
  const { admin, owner, user, browser } = await impersonating()

  await browser.patch('/tenant', { city: 'Lyon' }).expect(200)
  await browser.delete('/auth/impersonation').expect(204)
  await browser.delete('/auth/impersonation').expect(204)

  const byAdmin = {
    actor: { id: admin.id, name: admin.name },
    by_platform_admin: true,
    ip_address: null,
  }
  expect((await logOf(owner)).slice(0, 3)).toMatchObject([
    { ...byAdmin, action: 'impersonation.ended', target: { id: user.id } },
    { ...byAdmin, action: 'tenant.updated', impersonated: { id: user.id } },
    { ...byAdmin, action: 'impersonation.started', details: { reason: 'Ticket 12' } },
  ])
  const [latest] = (await browser.get('/admin/audit-log').expect(200)).body.data
  expect(latest.ip_address).toBe('127.0.0.1')
})

/** Written out, so that taking `needs` off a contract fails here. */
const closed = [
  ...['updateProfile', 'changePassword', 'requestEmailChange', 'confirmEmailChange'],
  'removeProviderAccount',
  ...['startTotpSetup', 'enableTotp', 'disableTotp', 'replaceRecoveryCodes'],
  ...['listSessions', 'endSession', 'endOtherSessions', 'createApiKey', 'revokeApiKey'],
  ...['exportAccount', 'eraseAccount', 'createTenant', 'acceptInvitation'],
]
const openAccountWrites = ['logout', 'endImpersonation', 'resendVerification']

test('meanwhile the back office is closed, and so are the user’s credentials and account', async () => {
  const { browser } = await impersonating()

  for (const [name, { method, path, access }] of allRoutes()) {
    const isAccountWrite =
      access === 'user' && method !== 'GET' && !openAccountWrites.includes(name)
    const isAdmin = path.startsWith('/admin')
    if (!isAdmin && !isAccountWrite && !closed.includes(name)) continue

    const url = path.replace(':tenantId', '{id}').replace(/:\w+/g, randomUUID())
    expect([name, outcome(await browser[method.toLowerCase()](url))]).toEqual([
      name,
      isAdmin ? '403 FORBIDDEN' : '403 NOT_WHILE_IMPERSONATING',
    ])
  }
})

test('it ends by itself when its hour is over', async () => {
  const { admin, user } = await impersonating()
  const impersonationEndsAt = new Date(Date.now() - 1000)

  await app.system.session.updateMany({
    where: { userId: admin.id },
    data: { impersonationEndsAt },
  })

  expect(await me(admin)).toMatchObject({ user: { id: admin.id }, impersonation: null })
  await start(admin, user).expect(201)
})

test('it ends when the user is removed, and for good when they are disabled', async () => {
  const removed = await impersonating()
  await actingAsWithTenant(removed.owner).delete(`/tenant/{id}/team/members/${removed.user.id}`)
  expect((await me(removed.admin)).impersonation).toBeNull()

  const { admin, user, owner } = await impersonating()
  for (const is_disabled of [true, false]) {
    await actingAs(removed.admin).patch(`/admin/users/${user.id}`, { is_disabled }).expect(200)
  }
  expect((await me(admin)).impersonation).toBeNull()
  await start(removed.admin, owner).expect(201)
})

test('signing out ends the admin’s sign-in and not the user’s', async () => {
  const { owner, user, browser } = await impersonating()

  await browser.post('/auth/logout').expect(204)

  await browser.get('/auth/me').expect(401)
  await me(user)
  expect((await logOf(owner))[0].action).toBe('impersonation.ended')
})

test('it is refused for oneself, an admin, a disabled user, a stranger, and with no reason', async () => {
  const { user, tenant } = await createUserWithTenant()
  const admin = await createTenantMember(tenant, 'member', { isPlatformAdmin: true })
  const colleague = await createTenantMember(tenant, 'member', { isPlatformAdmin: true })
  const disabled = await createTenantMember(tenant)
  await actingAs(admin).patch(`/admin/users/${disabled.id}`, { is_disabled: true })

  for (const refused of [admin, colleague, disabled]) {
    expect(outcome(await start(admin, refused))).toBe('409 CANNOT_IMPERSONATE')
  }
  await start(admin, (await createUserWithTenant()).user, tenant).expect(422)
  await start(admin, { id: randomUUID() }, tenant).expect(422)
  await start(admin, user, tenant, ' ').expect(422)
})

test.each([
  [{ suspendedAt: new Date() }, '403 TENANT_SUSPENDED'],
  [{ requiresSecondFactor: true }, '403 TENANT_REQUIRES_SECOND_FACTOR'],
])(
  'a tenant with %o, which would lock the admin out, is refused at the start',
  async (data, refusal) => {
    const { user, tenant } = await createUserWithTenant()
    await app.system.tenant.update({ where: { id: tenant.id }, data })

    expect(outcome(await start(await createPlatformAdmin(), user))).toBe(refusal)
  },
)

test('of several begun at once, one starts', async () => {
  const admin = await createPlatformAdmin()
  const owners = await Promise.all([1, 2, 3].map(() => createUserWithTenant()))

  const answers = await Promise.all(owners.map(({ user }) => start(admin, user)))

  expect(answers.map(({ status }) => status).sort()).toEqual([201, 403, 403])
})

test('a write that emits no event is logged all the same, and one that does is logged once', async () => {
  const { admin, owner, user, browser } = await impersonating()

  await browser.post('/auth/email/resend').expect(204)
  await browser.patch('/tenant', { city: 'Lyon' }).expect(200)
  await browser.patch('/tenant', { country: 'Nowhere' }).expect(422)

  expect((await logOf(owner)).slice(0, 3)).toMatchObject([
    { action: 'tenant.updated' },
    {
      ...{ action: 'impersonation.acted', details: { request: 'POST /auth/email/resend' } },
      ...{ actor: { id: admin.id }, impersonated: { id: user.id } },
    },
    { action: 'impersonation.started' },
  ])
})

test('an impersonator does not decide whether the team needs a second factor', async () => {
  const { admin, browser } = await impersonating()
  await app.system.session.updateMany({
    where: { userId: admin.id },
    data: { hasSecondFactor: true },
  })

  expect(outcome(await browser.patch('/tenant', { requires_second_factor: true }))).toBe(
    '403 NOT_WHILE_IMPERSONATING',
  )
})
