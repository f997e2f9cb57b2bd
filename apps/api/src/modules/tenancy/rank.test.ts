import { permissionsOfBuiltInRole } from '@repo/contracts'
import { expect, test } from 'vitest'
import { actingAsWithTenant, app, bearing, createApiKey, createRole } from '#testing'
import {
  createTenantMember,
  createUserWithTenant,
  outcome,
  roleId,
  useApp,
  wrongFields,
} from '#testing'

useApp()

const PLAIN = permissionsOfBuiltInRole('member')
const pathOf = ({ id }) => `/tenant/{id}/team/members/${id}`

async function team(held) {
  const { user: owner, tenant } = await createUserWithTenant()
  await createRole(tenant, 'Caller', held)
  const caller = await createTenantMember(tenant, 'Caller')
  return {
    ...{ owner, tenant, caller: actingAsWithTenant(caller) },
    empty: await createRole(tenant, 'Empty', []),
    admin: await createTenantMember(tenant, 'admin'),
    member: await createTenantMember(tenant),
  }
}

test('nobody changes or removes someone who holds more', async () => {
  const { caller, admin, member, empty } = await team([...PLAIN, 'roles.manage', 'team.remove'])
  const tries = async (target) => [
    outcome(await caller.patch(pathOf(target), { role_id: empty.id })),
    outcome(await caller.delete(pathOf(target))),
  ]

  expect(await tries(admin)).toEqual(Array(2).fill('403 PERMISSION_NOT_HELD'))
  expect(await tries(member)).toEqual(['200', '204'])
})

test('nor by taking permissions from their role', async () => {
  const { caller, tenant } = await team(['roles.manage'])
  const { id } = await createRole(tenant, 'Higher', ['roles.manage', 'billing.manage'])
  const edit = async (body) => outcome(await caller.patch(`/tenant/{id}/team/roles/${id}`, body))

  expect(await edit({ permissions: [] })).toBe('403 PERMISSION_NOT_HELD')
  expect(await edit({ permissions: ['billing.manage'] })).toBe('403 PERMISSION_NOT_HELD')
  expect(await edit({ name: 'Renamed', permissions: ['billing.manage', 'roles.manage'] })).toBe(
    '200',
  )
})

test('a key made only to remove people removes a plain member, and no admin', async () => {
  const { owner, tenant, admin, member } = await team([])
  const key = bearing(await createApiKey(owner, tenant, ['team.remove']), tenant.id)

  expect(outcome(await key.delete(pathOf(admin)))).toBe('403 PERMISSION_NOT_HELD')
  await key.delete(pathOf(member)).expect(204)
})

test('team.manage assigns roles, and edits none', async () => {
  const { caller, member, empty } = await team([...PLAIN, 'team.manage'])

  await caller.patch(pathOf(member), { role_id: empty.id }).expect(200)
  await caller.patch(`/tenant/{id}/team/roles/${empty.id}`, { name: 'No' }).expect(403)
})

test('the list’s filter keeps those whom the caller may act on', async () => {
  const { caller, owner, tenant, admin, member } = await team([...PLAIN, 'team.remove'])
  const lower = await createTenantMember(tenant, 'Empty')
  await createRole(tenant, 'Higher', ['billing.manage'])
  await createTenantMember(tenant, 'Higher')
  const listed = async (as, can) =>
    (await as.get(`/tenant/{id}/team/members?filter[can]=${can}`).expect(200)).body

  expect(await listed(caller, 'remove')).toMatchObject({
    data: [{ id: member.id }, { id: lower.id }],
    meta: { total: 2 },
  })
  expect((await listed(caller, 'change_role')).data).toEqual([])
  const heirs = (await listed(actingAsWithTenant(owner), 'make_owner')).data.map(({ id }) => id)
  expect([heirs.length, heirs.includes(admin.id), heirs.includes(owner.id)]).toEqual([
    5,
    true,
    false,
  ])
})

test('ownership does not go to a disabled user', async () => {
  const { owner, member } = await team([])
  await app.system.user.update({ where: { id: member.id }, data: { disabledAt: new Date() } })

  const response = await actingAsWithTenant(owner).post('/tenant/{id}/team/transfer-ownership', {
    user_id: member.id,
  })

  expect(wrongFields(response)).toEqual(['user_id'])
})

test('a tenant has 200 roles of its own at most, and can still use any more that it has', async () => {
  const { user, tenant } = await createUserWithTenant()
  const owner = actingAsWithTenant(user)
  await app.system.role.createMany({
    data: Array.from({ length: 199 }, (_, n) => ({ tenantId: tenant.id, name: `Role ${n}` })),
  })
  const create = async (name) =>
    outcome(await owner.post('/tenant/{id}/team/roles', { name, permissions: [] }))

  expect([await create('Last'), await create('Too many')]).toEqual(['201', '409 TOO_MANY_ROLES'])
  await createRole(tenant, 'Older', [])
  await owner
    .patch(`/tenant/{id}/team/roles/${await roleId(tenant, 'Older')}`, { name: 'Kept' })
    .expect(200)
})
