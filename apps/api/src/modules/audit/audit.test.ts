import { expect, test } from 'vitest'
import { actingAs, actingAsWithTenant, addToTenant, app, createCustomer } from '#testing'
import { createInvitation, createPlatformAdmin, createTenantMember, createUser } from '#testing'
import { createUserWithTenant, PASSWORD, roleId, sellPlan, uniqueEmail } from '#testing'
import { useBilling, visitor } from '#testing'
import { PurgeClosedTenants } from '../tenancy/actions/purge-closed-tenants.ts'
import { audit } from './actions/audit.ts'

useBilling({ TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' })

const LOG = '/tenant/{id}/audit-log'
const logOf = async (reader, filter = {}) =>
  (await actingAsWithTenant(reader).get(LOG).query({ filter }).expect(200)).body.data
const wholeLog = async (filter) =>
  (
    await actingAs(await createPlatformAdmin())
      .get('/admin/audit-log')
      .query({ filter })
      .expect(200)
  ).body.data

test('an entry says who did what to what, when and from where', async () => {
  const { user, tenant } = await createUserWithTenant({ name: 'The Owner' })
  const member = await createTenantMember(tenant, 'member', { name: 'The Member' })
  const role_id = await roleId(tenant, 'admin')

  await actingAsWithTenant(user).patch(`/tenant/{id}/team/members/${member.id}`, { role_id })

  expect((await logOf(user))[0]).toEqual({
    id: expect.any(String),
    action: 'member.role_changed',
    tenant: { id: tenant.id, name: tenant.name },
    actor: { id: user.id, name: 'The Owner', email: user.email },
    impersonated: null,
    api_key: null,
    by_platform_admin: false,
    target: { type: 'user', id: member.id, name: 'The Member', path: null },
    details: { role_id, role: 'admin' },
    ip_address: '127.0.0.1',
    created_at: expect.stringMatching(/Z$/),
  })
})

test('changes made at once each name their own actor and tenant', async () => {
  const owners = await Promise.all(Array.from({ length: 8 }, () => createUserWithTenant()))

  await Promise.all(
    owners.map(({ user }) => actingAsWithTenant(user).patch('/tenant', { city: user.id })),
  )

  for (const { user } of owners) {
    expect(await logOf(user, { action: 'tenant.updated' })).toMatchObject([
      { actor: { id: user.id }, details: { city: user.id } },
    ])
  }
})

test('renamings made at once do not deadlock on their entries', async () => {
  const { user, tenant } = await createUserWithTenant()
  const rename = (n) => actingAsWithTenant(user).patch('/tenant', { slug: `t${n}-${tenant.id}` })

  await Promise.all([1, 2, 3, 4, 5, 6].map((n) => rename(n).expect(200)))

  expect(await logOf(user, { action: 'tenant.updated' })).toHaveLength(6)
})

test('someone who signs up is the actor of their tenant’s first entries', async () => {
  const form = { name: 'New', email: uniqueEmail(), password: PASSWORD }
  const { user } = (await visitor.post('/auth/register', form).expect(201)).body.data

  expect((await wholeLog({ actor_id: user.id })).map(({ action }) => action)).toEqual([
    'member.joined',
    'tenant.created',
  ])
})

test('an update records what differs, and one that is refused records nothing', async () => {
  const { user, tenant } = await createUserWithTenant()
  const { tenant: other } = await createUserWithTenant()
  const owner = actingAsWithTenant(user)

  await owner.patch('/tenant', { name: tenant.name, legal_name: 'Tested Ltd' }).expect(200)
  await owner.patch('/tenant', { slug: other.slug }).expect(422)

  const entries = await logOf(user, { action: 'tenant.updated' })
  expect(entries.map(({ details }) => details)).toEqual([{ legal_name: 'Tested Ltd' }])
})

test('a change at Stripe is recorded with no actor, and a renewal is not', async () => {
  const customer = await createCustomer()
  await customer.buy(await sellPlan(1000))
  await customer.advance(31)
  await customer.command('cancel', { immediately: true })

  expect(await logOf(customer.user, { action: 'billing.subscription_changed' })).toMatchObject([
    { actor: null, ip_address: null, details: { status: 'canceled' } },
    { actor: null, ip_address: null, details: { status: 'active', quantity: 1 } },
  ])
})

test('a tenant reads its own entries alone, without the address of someone who left', async () => {
  const { user, tenant } = await createUserWithTenant()
  const leaver = await createTenantMember(tenant)
  await actingAsWithTenant(leaver).post('/tenant/{id}/team/leave').expect(204)
  await actingAs(leaver).post('/tenants', { name: 'Elsewhere' }).expect(201)

  expect(await logOf(user, { actor_id: leaver.id })).toMatchObject([
    { action: 'member.left', actor: { name: leaver.name, email: null } },
  ])
  expect(await wholeLog({ actor_id: leaver.id })).toHaveLength(3)
})

test('the log is narrowed by time', async () => {
  const { user } = await createUserWithTenant()

  expect(await logOf(user, { from: '2020-01-01' })).toHaveLength(2)
  expect(await logOf(user, { before: '2020-01-01' })).toEqual([])
  await actingAsWithTenant(user).get(`${LOG}?filter[from]=yesterday`).expect(422)
})

test.each([
  `UPDATE audit_entries SET action = 'other'`,
  'DELETE FROM audit_entries',
  'TRUNCATE audit_entries',
  `UPDATE audit_notes SET value = 'other'`,
])('neither role of the application may %s', async (sql) => {
  const { tenant } = await createUserWithTenant()

  await expect(app.system.$executeRawUnsafe(sql)).rejects.toThrow(/permission denied/)
  await expect(app.db.forTenant(tenant.id, (tx) => tx.$executeRawUnsafe(sql))).rejects.toThrow(
    /permission denied/,
  )
})

test('erasing an account leaves its entries, with what it did to the tenant and nothing of the person', async () => {
  const { user: owner, tenant } = await createUserWithTenant()
  const user = await createUser()
  const invitation = await createInvitation(tenant, { email: user.email })
  await visitor.post(`/invitations/${invitation.token}/decline`).expect(204)
  await addToTenant(user, tenant, 'admin')
  await actingAsWithTenant(user, tenant).patch('/tenant', { city: 'Home' }).expect(200)
  const { records } = (await actingAs(user).get('/auth/me/export')).body.data
  expect(records.audit_entries).toMatchObject([
    { action: 'member.joined' },
    { action: 'tenant.updated', notes: { ip_address: '127.0.0.1' } },
  ])

  await actingAs(user).delete('/auth/me').expect(204)

  const erased = { id: user.id, name: null, email: null }
  const entries = (await logOf(owner)).slice(0, 4)
  expect(
    entries.map((entry) => [entry.action, entry.actor, entry.details, entry.ip_address]),
  ).toEqual([
    ['member.left', erased, {}, null],
    ['tenant.updated', erased, { city: 'Home' }, null],
    ['member.joined', null, {}, null],
    ['invitation.declined', null, {}, null],
  ])
})

test('purging a tenant leaves its entries, without the tenant or anything personal', async () => {
  const { user, tenant } = await createUserWithTenant()
  await actingAsWithTenant(user).patch('/tenant', { city: 'Home' }).expect(200)
  await app.system.tenant.update({ where: { id: tenant.id }, data: { deletedAt: new Date(0) } })

  await app.nest.get(PurgeClosedTenants).run()

  const [entry] = await wholeLog({ actor_id: user.id })
  expect([entry.action, entry.tenant, entry.details, entry.ip_address]).toEqual([
    'tenant.updated',
    null,
    {},
    null,
  ])
})

test('the CSV opens in a French Excel, and a name in it is no formula', async () => {
  const { user } = await createUserWithTenant({ name: '=1+1 "Zoë"' })
  await actingAsWithTenant(user).patch('/tenant', { city: 'Lyon' }).expect(200)
  const download = (query) => actingAsWithTenant(user).get(`${LOG}/export?${query}`).expect(200)

  const { text, headers } = await download('lang=fr&filter[action]=tenant.updated')

  expect(headers['content-disposition']).toMatch(/^attachment; filename="audit-log-.*\.csv"$/)
  expect(text.split('\r\n')).toEqual([
    expect.stringMatching(/^\uFEFF"Date \(UTC\)";"Action";"Organisation";"Auteur";/),
    expect.stringMatching(/^"[\d-]{10} [\d:]{8}";"tenant.updated";"Test Tenant";"'=1\+1 ""Zoë""";/),
    '',
  ])
  expect((await download('lang=en')).text).toContain('"Time (UTC)","Action"')
  expect((await download('lang=fr&separator=comma')).text).toContain('"Date (UTC)","Action"')
})

test('a long CSV is sent in pieces, with each entry once even when their times tie', async () => {
  const { user, tenant } = await createUserWithTenant()
  const entry = {
    tenantId: tenant.id,
    action: 'tenant.updated',
    byPlatformAdmin: false,
    details: {},
    createdAt: new Date(),
  }
  await app.system.auditEntry.createMany({ data: Array(1200).fill(entry) })

  const { text, headers } = await actingAsWithTenant(user).get(`${LOG}/export`).expect(200)

  const rows = text.trim().split('\r\n').slice(1)
  expect(headers['transfer-encoding']).toBe('chunked')
  expect([rows.length, new Set(rows).size]).toEqual([1202, 1202])
})

test('an entry of the first release also keeps its details when its author is erased', async () => {
  const { user: owner, tenant } = await createUserWithTenant()
  const user = await createUser()
  const entry = {
    personal: { billingEmail: 'accounts@example.test' },
    origin: { actorId: user.id, ipAddress: '192.0.2.1' },
  }
  await app.db.forTenant(tenant.id, (tx) => audit(tx, 'tenant.updated', entry))

  await actingAs(user).delete('/auth/me').expect(204)

  expect((await logOf(owner))[0]).toMatchObject({
    details: { billing_email: 'accounts@example.test' },
    ip_address: null,
  })
})
