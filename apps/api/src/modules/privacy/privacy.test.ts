import { expect, test } from 'vitest'
import {
  actingAs,
  actingAsWithTenant,
  addToTenant,
  ageSessions,
  app,
  createCustomer,
  uniqueEmail,
} from '#testing'
import { createInvitation, createPlatformAdmin, createTenantMember, createUser } from '#testing'
import { createUserWithTenant, outcome, PASSWORD, payCheckout, sellPlan, settle } from '#testing'
import { useBilling } from '#testing'

useBilling()

const erase = (user, body?) => actingAs(user).delete('/auth/me', body)

async function tablesHolding(text) {
  const tables = await app.system.$queryRaw`
    SELECT tablename::text AS name FROM pg_tables
    WHERE schemaname = 'public' AND tablename <> '_prisma_migrations' ORDER BY 1`
  const found = []
  for (const { name } of tables) {
    const sql = `SELECT 1 FROM "${name}" t WHERE strpos(t::text, $1) > 0`
    if ((await app.system.$queryRawUnsafe(sql, text)).length) found.push(name)
  }
  return found
}

test('the export has the user’s own data, and no secret', async () => {
  const { user, tenant } = await createUserWithTenant({ name: 'Zoë' })
  const colleague = await createTenantMember(tenant)
  await createInvitation((await createUserWithTenant()).tenant, { email: user.email })

  const { data } = (await actingAs(user).get('/auth/me/export').expect(200)).body

  expect(data).toMatchObject({
    user: { name: 'Zoë', email: user.email },
    tenants: [{ id: tenant.id, role: 'owner' }],
    records: {
      memberships: [{ tenant_id: tenant.id, joined_at: expect.stringMatching(/Z$/) }],
      sessions: [{ kind: 'cookie' }],
      invitations_received: [{ email: user.email }],
    },
  })
  expect(JSON.stringify(data)).not.toMatch(new RegExp(`hash|secret|argon|${colleague.id}`))
})

test('erasing leaves the address and the name in no table, and other tenants whole', async () => {
  const { user, tenant } = await createUserWithTenant({ name: 'Ada Erasable' })
  await actingAsWithTenant(user).patch('/tenant', { legal_name: 'Ada Erasable' }).expect(200)
  const employer = await createUserWithTenant()
  await createInvitation(employer.tenant, { email: user.email, state: 'accepted' })
  await addToTenant(user, employer.tenant, 'admin')
  await actingAsWithTenant(user, employer.tenant).patch('/tenant', { name: 'Renamed' }).expect(200)
  expect(await tablesHolding(user.email)).toEqual(expect.arrayContaining(['invitations', 'users']))

  await erase(user).expect(204)
  await settle()

  await actingAs(user).get('/auth/me').expect(401)
  for (const text of [user.email, 'Ada Erasable', tenant.id])
    expect(await tablesHolding(text)).toEqual([])
  const team = await actingAsWithTenant(employer.user).get('/tenant/{id}/team/members')
  expect(team.body.meta.total).toBe(1)
})

test('erasing takes the password once the sign-in is no longer fresh', async () => {
  const user = await createUser()
  expect((await erase(user, { password: 'wrong' })).body.errors).toHaveProperty('password')
  await ageSessions(user, 11)

  expect(outcome(await erase(user))).toBe('403 FRESH_SIGN_IN_REQUIRED')
  await erase(user, { password: PASSWORD }).expect(204)
})

test('the owner of a tenant with other members must first give it up', async () => {
  const { user, tenant } = await createUserWithTenant()
  await createTenantMember(tenant)

  expect(outcome(await erase(user))).toBe('409 OWNS_TENANT')

  await actingAsWithTenant(user).delete('/tenant/{id}').expect(204)
  await erase(user).expect(204)
})

test('a running subscription stops the erasure, also before its webhook has come', async () => {
  const customer = await createCustomer()
  await payCheckout((await customer.checkout(await sellPlan(1000))).body.data.url).expect(200)

  expect(outcome(await erase(customer.user))).toBe('409 OWNS_TENANT')

  await customer.command('cancel', { immediately: true })
  await erase(customer.user).expect(204)
})

test('a Checkout that was open cannot be paid after the erasure', async () => {
  const customer = await createCustomer()
  const { url } = (await customer.checkout(await sellPlan(1000))).body.data

  await erase(customer.user).expect(204)

  expect((await payCheckout(url)).ok).toBe(false)
})

test('of two platform admins who erase themselves at once, one stays', async () => {
  await app.system.user.updateMany({ data: { isPlatformAdmin: false } })
  const admins = [await createPlatformAdmin(), await createPlatformAdmin()]

  const answers = await Promise.all(admins.map((admin) => erase(admin)))

  expect(answers.map(outcome).sort()).toEqual(['204', '409 LAST_PLATFORM_ADMIN'])
})

test('a suspended tenant is kept, and so its owner’s account is too', async () => {
  const { user, tenant } = await createUserWithTenant()
  await app.system.tenant.update({ where: { id: tenant.id }, data: { suspendedAt: new Date() } })

  expect(outcome(await erase(user))).toBe('409 OWNS_TENANT')
  expect(await app.system.tenant.count({ where: { id: tenant.id } })).toBe(1)
})

/** They are invited, revoked and moved to another email address. */
async function movedOn() {
  const user = await createUser()
  const invite = async () => {
    const { user: owner, tenant } = await createUserWithTenant()
    const { id } = await createInvitation(tenant, { email: user.email })
    await actingAsWithTenant(owner).delete(`/tenant/{id}/team/invitations/${id}`).expect(204)
    return tenant
  }
  await invite()

  const email = uniqueEmail()
  await actingAs(user).post('/auth/email/change', { email }).expect(204)
  const { token } = await app.inbox.waitFor(email)
  await actingAs(user).post('/auth/email/confirm-change', { token }).expect(200)
  return { user, invite }
}

test('erasing leaves a former email address in no table', async () => {
  const { user } = await movedOn()
  expect(await tablesHolding(user.email)).toEqual(['audit_notes', 'former_emails', 'invitations'])

  await erase(user).expect(204)

  expect(await tablesHolding(user.email)).toEqual([])
})

test('but not the records of whoever has had that address since', async () => {
  const { user, invite } = await movedOn()
  const { id: tenantId } = await invite()

  await erase(user).expect(204)

  expect(await app.system.invitation.findMany({ where: { email: user.email } })).toMatchObject([
    { tenantId },
  ])
  expect(await app.system.auditNote.findMany({ where: { value: user.email } })).toMatchObject([
    { tenantId },
  ])
})
