import { permissionsOfBuiltInRole } from '@repo/contracts'
import { expect, test } from 'vitest'
import { actingAsWithTenant, app, createRole, createTenantMember } from '#testing'
import { createUserWithTenant, outcome, roleId, useApp } from '#testing'

useApp()

const TEAM = '/tenant/{id}/team'
const as = actingAsWithTenant
const setRole = (actor, target, role_id) =>
  as(actor).patch(`${TEAM}/members/${target.id}`, { role_id })
const remove = (actor, target) => as(actor).delete(`${TEAM}/members/${target.id}`)
const leave = (actor) => as(actor).post(`${TEAM}/leave`)
const transfer = (actor, target) =>
  as(actor).post(`${TEAM}/transfer-ownership`, { user_id: target.id })

async function newTeam() {
  const { user: owner, tenant } = await createUserWithTenant()
  const admin = await createTenantMember(tenant, 'admin')
  const member = await createTenantMember(tenant, 'member', { name: 'Zoë Müller' })
  return { tenant, owner, admin, member }
}

test('members are found by a part of their name or address', async () => {
  const { member, admin } = await newTeam()
  const find = async (term) =>
    (await as(admin).get(`${TEAM}/members`).query({ 'filter[search]': term })).body.data

  expect(await find('MÜLL')).toEqual([
    {
      id: member.id,
      name: 'Zoë Müller',
      avatar_url: null,
      email: member.email,
      role: { id: expect.any(String), name: 'member' },
      joined_at: expect.any(String),
    },
  ])
  expect(await find(admin.email.slice(0, 20))).toMatchObject([{ id: admin.id }])
  expect(await find('example.test')).toHaveLength(3)
})

test('a changed role, and a removal, count from the next request', async () => {
  const { tenant, owner, member } = await newTeam()
  const tryAsAdmin = async () => outcome(await as(member).get(`${TEAM}/invitations`))
  expect(await tryAsAdmin()).toBe('403 FORBIDDEN')

  const changed = await setRole(owner, member, await roleId(tenant, 'admin'))
  expect(changed.body.data).toMatchObject({ id: member.id, role: { name: 'admin' } })
  expect(await tryAsAdmin()).toBe('200')

  await remove(owner, member).expect(204)
  expect(await tryAsAdmin()).toBe('403 TENANT_ACCESS_DENIED')
})

test('nobody changes or removes themselves or the owner, or makes a second owner', async () => {
  const { tenant, owner, admin, member } = await newTeam()
  const lower = await roleId(tenant, 'member')

  expect(outcome(await setRole(admin, admin, lower))).toBe('409 CANNOT_CHANGE_SELF')
  expect(outcome(await remove(admin, admin))).toBe('409 CANNOT_CHANGE_SELF')
  expect(outcome(await setRole(admin, owner, lower))).toBe('409 CANNOT_CHANGE_OWNER')
  expect(outcome(await remove(admin, owner))).toBe('409 CANNOT_CHANGE_OWNER')
  expect(outcome(await setRole(owner, member, await roleId(tenant, 'owner')))).toBe(
    '409 CANNOT_ASSIGN_OWNER',
  )
  expect(outcome(await leave(owner))).toBe('409 OWNER_CANNOT_LEAVE')
})

test('another tenant’s role or member is refused at its field', async () => {
  const [{ owner, member }, other] = [await newTeam(), await newTeam()]

  const role = await setRole(owner, member, await roleId(other.tenant, 'admin'))
  expect(role.body.errors).toEqual({ role_id: ['This organisation has no such role.'] })
  expect((await transfer(owner, other.member)).body.errors).toEqual({
    user_id: ['This person is not a member.'],
  })
})

test('nobody grants a permission they lack, by a role change or by a transfer', async () => {
  const { tenant, member } = await newTeam()
  await createRole(tenant, 'Manager', [
    ...permissionsOfBuiltInRole('member'),
    'roles.manage',
    'team.transfer_ownership',
  ])
  const nothing = await createRole(tenant, 'Guest', [])
  const manager = await createTenantMember(tenant, 'Manager')

  expect(outcome(await setRole(manager, member, await roleId(tenant, 'admin')))).toBe(
    '403 PERMISSION_NOT_HELD',
  )
  expect(outcome(await transfer(manager, member))).toBe('403 PERMISSION_NOT_HELD')
  await setRole(manager, member, nothing.id).expect(200)
})

test('after a transfer the former owner is an admin, who may leave', async () => {
  const { owner, member } = await newTeam()

  await transfer(owner, member).expect(204)

  expect((await as(owner).get('/auth/me')).body.data.tenants[0].role).toBe('admin')
  expect((await as(owner).get('/tenant')).body.tenant.owner_id).toBe(member.id)
  await leave(owner).expect(204)
  await as(owner).get(`${TEAM}/members`).expect(403)
})

test('parallel transfers, removals, role changes and departures leave exactly one owner', async () => {
  for (let round = 0; round < 8; round++) {
    const { tenant, owner, admin, member } = await newTeam()
    const role = await roleId(tenant, 'member')
    const requests = [
      transfer(owner, member),
      transfer(owner, admin),
      remove(admin, member),
      leave(member),
      leave(owner),
      setRole(owner, admin, role),
      remove(owner, admin),
      leave(admin),
    ]
    const answers = await Promise.all([...requests.slice(round), ...requests.slice(0, round)])

    const { ownerId, memberships } = await app.system.tenant.findUnique({
      where: { id: tenant.id },
      include: { memberships: { where: { role: { builtIn: 'owner' } } } },
    })
    expect(memberships.map(({ userId }) => userId)).toEqual([ownerId])
    expect(answers.filter(({ status }) => status >= 500)).toEqual([])
  }
})

test('two admins who remove each other at the same moment leave one', async () => {
  const { tenant, admin } = await newTeam()
  const rival = await createTenantMember(tenant, 'admin')

  const answers = await Promise.all([remove(admin, rival), remove(rival, admin)])

  expect(answers.map(outcome).sort()).toEqual(['204', '403 TENANT_ACCESS_DENIED'])
})
