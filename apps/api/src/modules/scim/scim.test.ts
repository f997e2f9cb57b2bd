import { randomUUID } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import supertest from 'supertest'
import { describe, expect, test } from 'vitest'
import {
  actingAs,
  actingAsWithTenant,
  app,
  bearing,
  createApiKey,
  createCustomer,
  createRole,
  createTenantMember,
  createUserWithTenant,
  giveSeats,
  grantFeature,
  roleId,
  sellPlan,
  settle,
  uniqueEmail,
  useBilling,
} from '#testing'

useBilling({ TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited', TEAM_SEAT_SYNC_DELAY_SECONDS: '2' })

const TOKENS = '/tenant/{id}/scim-tokens'

async function provisioning(given?) {
  const domain = `${randomUUID()}.test`
  const address = () => `${randomUUID()}@${domain}`
  const { user, tenant } = given ?? (await createUserWithTenant({ email: address() }))
  await grantFeature(tenant, 'sso')
  await app.system.emailDomain.create({
    data: { tenantId: tenant.id, domain, token: 'token', verifiedAt: new Date() },
  })
  const owner = actingAsWithTenant(user, tenant)
  const { id: tokenId, token, base_url } = (await owner.post(TOKENS, {}).expect(201)).body.data

  const scim = (method, path, body?) =>
    supertest(app.url)
      [method](new URL(base_url).pathname + path)
      .auth(token, { type: 'bearer' })
      .type('application/scim+json')
      .send(body && JSON.stringify(body))
  const create = async (path, body) => (await scim('post', path, body).expect(201)).body
  return {
    ...{ user, tenant, owner, tokenId, address, scim, create },
    createUser: (userName = address()) => create('/Users', { userName, active: true }),
    patch: (path, ...Operations) =>
      scim('patch', path, {
        schemas: ['urn:ietf:params:scim:api:messages:2.0:PatchOp'],
        Operations,
      }),
    membersOf: async ({ id }) =>
      (await scim('get', `/Groups/${id}`)).body.members.map(({ value }) => value).sort(),
    roleOf: async (email) =>
      (
        await app.system.membership.findFirst({
          where: { tenantId: tenant.id, user: { email } },
          include: { role: true },
        })
      )?.role.name,
  }
}

describe('as Entra sends it', () => {
  test('a user is looked for, created and patched', async () => {
    const { scim, create, patch, address, roleOf } = await provisioning()
    const [email, moved] = [address(), address()]
    const { body: none, type } = await scim('get', `/Users?filter=userName eq "${email}"`).expect(
      200,
    )
    expect([none.totalResults, none.Resources, type]).toEqual([0, [], 'application/scim+json'])

    const sent = {
      userName: 'Test_User',
      externalId: 'e1',
      active: true,
      emails: [{ primary: true, type: 'work', value: email }],
      name: { givenName: 'Old', familyName: 'Name' },
    }
    const user = await create('/Users', sent)
    expect(user).toMatchObject(sent)

    const path = `/Users/${user.id}`
    const { body } = await patch(
      path,
      { op: 'Replace', path: 'emails[type eq "work"].value', value: moved },
      { op: 'Replace', value: { 'name.givenName': 'New' } },
    ).expect(200)
    expect(body).toMatchObject({
      emails: [{ type: 'work', value: moved }],
      name: { givenName: 'New', familyName: 'Name' },
    })
    expect(await app.system.user.findFirst({ where: { email: moved } })).toMatchObject({
      name: 'New Name',
    })

    await patch(path, { op: 'Replace', path: 'active', value: 'False' }).expect(200)
    expect([(await scim('get', path)).body.active, await roleOf(moved)]).toEqual([false, undefined])
    await patch(path, { op: 'Replace', path: 'active', value: 'True' }).expect(200)
    expect(await roleOf(moved)).toBe('member')
    await scim('delete', path).expect(204)
    await scim('get', path).expect(404)
  })

  test('parallel and repeated patches of a group all count, and one member is removed', async () => {
    const { scim, create, createUser, patch, membersOf } = await provisioning()
    const ids = (await Promise.all([1, 2, 3].map(() => createUser()))).map(({ id }) => id).sort()
    const group = await create('/Groups', { displayName: 'Sales' })
    const change = (op, value) =>
      patch(`/Groups/${group.id}`, { op, path: 'members', value: [{ value }] }).expect(204)

    await Promise.all([...ids, ...ids].map((id) => change('Add', id)))
    expect(await membersOf(group)).toEqual(ids)
    await change('Remove', ids[0])
    expect(await membersOf(group)).toEqual(ids.slice(1))

    const { Resources } = (
      await scim('get', '/Groups?excludedAttributes=members&filter=displayName eq "Sales"')
    ).body
    expect(Resources.map((one) => [one.id, one.members])).toEqual([[group.id, undefined]])
  })
})

describe('as Okta sends it', () => {
  test('users are found in any case, paged in order, and listed when inactive', async () => {
    const { scim, create, createUser, patch, address, roleOf } = await provisioning()
    const userName = `Mixed.${address()}`
    const user = await create('/Users', { userName, password: 'dummy-password', active: true })
    const others = [await createUser(), await createUser()]
    expect(user).not.toHaveProperty('password')
    const { body: twice } = await scim('post', '/Users', {
      userName: userName.toUpperCase(),
    }).expect(409)
    expect(twice).toMatchObject({ status: '409', scimType: 'uniqueness' })

    await patch(`/Users/${user.id}`, { op: 'replace', value: { active: false } }).expect(200)
    await scim('put', `/Users/${others[0].id}`, { ...others[0], active: false }).expect(200)
    expect(await roleOf(others[0].userName)).toBeUndefined()

    const found = await scim(
      'get',
      `/Users?filter=UserName EQ "${userName.toLowerCase()}"&startIndex=1&count=100`,
    )
    expect(found.body.Resources).toMatchObject([{ userName, active: false }])
    const { body } = await scim('get', '/Users?startIndex=2&count=2')
    expect([body.totalResults, ...body.Resources.map(({ id }) => id)]).toEqual([
      3,
      ...others.map(({ id }) => id),
    ])
  })

  test('a group’s members get its role', async () => {
    const { owner, tenant, scim, create, createUser, patch, membersOf, roleOf } =
      await provisioning()
    const [one, other] = [await createUser(), await createUser()]
    const group = await create('/Groups', { displayName: 'IT', members: [{ value: one.id }] })
    const path = `/Groups/${group.id}`
    const roles = async () => [await roleOf(one.userName), await roleOf(other.userName)]
    const map = async (role) =>
      owner.patch(`/tenant/{id}/scim-groups/${group.id}`, { role_id: await roleId(tenant, role) })

    expect((await map('owner')).body.code).toBe('CANNOT_ASSIGN_OWNER')
    await map('admin')
    expect(await roles()).toEqual(['admin', 'member'])
    await scim('put', path, {
      displayName: 'IT',
      members: [{ value: one.id }, { value: other.id }],
    }).expect(200)
    await patch(path, { op: 'remove', path: `members[value eq "${one.id}"]` }).expect(204)
    await patch(path, { op: 'replace', value: { id: group.id, displayName: 'Systems' } }).expect(
      204,
    )

    expect([await membersOf(group), await roles()]).toEqual([[other.id], ['member', 'admin']])
    expect((await scim('get', path)).body.displayName).toBe('Systems')
    await scim('delete', path).expect(204)
    expect(await roles()).toEqual(['member', 'member'])
  })
})

describe('deactivating', () => {
  const off = { op: 'replace', path: 'active', value: false }

  test('ends the membership and its keys, and leaves the account', async () => {
    const { tenant, createUser, patch, address } = await provisioning()
    const member = await createTenantMember(tenant, 'admin', { email: address() })
    const apiKey = await createApiKey(member)
    const { id } = await createUser(member.email)
    await patch(`/Users/${id}`, { op: 'replace', path: 'displayName', value: 'Renamed' }).expect(
      200,
    )
    await patch(`/Users/${id}`, off).expect(200)

    await bearing(apiKey, tenant.id).get('/tenant/{id}/team/members').expect(401)
    expect((await actingAs(member).get('/auth/me').expect(200)).body.data).toMatchObject({
      user: { name: member.name },
      tenants: [],
    })
  })

  test('never takes the owner', async () => {
    const { user, scim, createUser, patch, roleOf } = await provisioning()
    const { id } = await createUser(user.email)
    await patch(`/Users/${id}`, off).expect(400)
    await scim('delete', `/Users/${id}`).expect(400)

    expect(await roleOf(user.email)).toBe('owner')
  })
})

test('a token reaches only its tenant, its domains and its seats', async () => {
  const [one, other] = [await provisioning(), await provisioning()]
  const theirs = await other.createUser()
  await one.scim('get', `/Users/${theirs.id}`).expect(404)
  for (const userName of [other.address(), uniqueEmail()])
    await one.scim('post', '/Users', { userName }).expect(400)
  expect(
    await one.membersOf(
      await one.create('/Groups', { displayName: 'G', members: [{ value: theirs.id }] }),
    ),
  ).toEqual([])

  await giveSeats(one.tenant, 1)
  await one.scim('post', '/Users', { userName: one.address() }).expect(403)
  await one.owner.delete(`${TOKENS}/${one.tokenId}`).expect(204)
  await one.scim('get', '/Users').expect(401)
})

test('a token does no more than its maker, and ends with their access', async () => {
  const { user, tenant } = await createUserWithTenant()
  await createRole(tenant, 'it', ['sso.manage'])
  const maker = await createTenantMember(tenant, 'it')
  const { scim, createUser, address } = await provisioning({ user: maker, tenant })
  const admin = await createTenantMember(tenant, 'admin', { email: address() })
  await scim('delete', `/Users/${(await createUser(admin.email)).id}`).expect(403)

  await actingAsWithTenant(user).delete(`/tenant/{id}/team/members/${maker.id}`)
  await scim('get', '/Users').expect(401)
})

test('a group does not demote the token’s maker, and the owner’s address is never changed', async () => {
  const { user, tenant } = await createUserWithTenant()
  const maker = await createTenantMember(tenant, 'admin')
  const { create, createUser, patch, address, roleOf } = await provisioning({ user: maker, tenant })
  const [own, owners] = [address(), address()]
  await app.system.user.update({ where: { id: maker.id }, data: { email: own } })
  await app.system.user.update({
    where: { id: user.id },
    data: { email: owners, provisionedById: tenant.id },
  })

  await create('/Groups', {
    displayName: 'Member',
    members: [{ value: (await createUser(own)).id }],
  })
  await patch(`/Users/${(await createUser(owners)).id}`, {
    op: 'replace',
    path: 'userName',
    value: address(),
  }).expect(200)
  expect([await roleOf(own), await roleOf(owners)]).toEqual(['admin', 'owner'])
})

test('someone comes back under their new address, but not from outside the domain', async () => {
  const { createUser, patch, address, roleOf } = await provisioning()
  const [{ id }, userName] = [await createUser(), address()]
  const set = (value) => patch(`/Users/${id}`, { op: 'replace', value })
  await set({ active: false, userName }).expect(200)
  await set({ active: true }).expect(200)
  expect(await roleOf(userName)).toBe('member')

  await set({ active: false }).expect(200)
  await app.system.user.updateMany({ where: { email: userName }, data: { email: uniqueEmail() } })
  await set({ active: true }).expect(400)
})

test('it describes itself, and refuses in SCIM’s format', async () => {
  const { scim } = await provisioning()
  expect((await scim('get', '/ServiceProviderConfig')).body.patch).toEqual({ supported: true })
  for (const path of ['/ResourceTypes', '/Schemas'])
    expect((await scim('get', path)).body.Resources[0].name).toBe('User')

  expect((await scim('get', '/Users?filter=userName zz 1').expect(400)).body).toMatchObject({
    schemas: ['urn:ietf:params:scim:api:messages:2.0:Error'],
    scimType: 'invalidFilter',
  })
  for (const body of [[], { userName: 1 }, { userName: 'a\0' }])
    await scim('post', '/Users', body).expect(400)
  await scim('get', '/Users/not-an-id').expect(404)
})

test('a burst of users is one change of seats at Stripe', async () => {
  const customer = await createCustomer()
  await customer.buy(await sellPlan(1000, { pricing_type: 'seat' }))
  const { createUser } = await provisioning(customer)
  await Promise.all([1, 2, 3, 4, 5, 6].map(() => createUser()))
  await setTimeout(2100)
  await settle()

  expect((await customer.subscription()).quantity).toBe(7)
})
