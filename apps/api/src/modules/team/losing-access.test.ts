import { randomUUID } from 'node:crypto'
import { permissionsOfBuiltInRole } from '@repo/contracts'
import { expect, test } from 'vitest'
import { actingAs, actingAsWithTenant, addToTenant, app, createInvitation } from '#testing'
import { createPlatformAdmin, createRole, createTenantMember, createUser } from '#testing'
import { createUserWithTenant, outcome, roleId, useApp } from '#testing'

useApp({ settings: { TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' } })

const RECRUITER = [...permissionsOfBuiltInRole('member'), 'team.invite']

/** Someone with all that an admin has, in a custom role, has invited a spare account of theirs. */
async function invited(role = 'admin') {
  const { user, tenant } = await createUserWithTenant()
  const deputy = await createRole(tenant, 'Deputy', permissionsOfBuiltInRole('admin'))
  const [sender, spare] = [await createTenantMember(tenant, 'Deputy'), await createUser()]
  const { id, token } = await createInvitation(tenant, {
    ...{ email: spare.email, invitedById: sender.id },
    roleId: await roleId(tenant, role),
  })

  return {
    ...{ tenant, sender, spare, owner: actingAsWithTenant(user) },
    memberPath: `/tenant/{id}/team/members/${sender.id}`,
    rolePath: `/tenant/{id}/team/roles/${deputy.id}`,
    state: async () => (await app.system.invitation.findUnique({ where: { id } })).state,
    accept: async () => outcome(await actingAs(spare).post(`/invitations/${token}/accept`)),
  }
}

test.each([
  ['is removed', ({ owner, memberPath }) => owner.delete(memberPath)],
  ['leaves', ({ sender }) => actingAsWithTenant(sender).post('/tenant/{id}/team/leave')],
  [
    'becomes a plain member',
    async ({ owner, memberPath, tenant }) =>
      owner.patch(memberPath, { role_id: await roleId(tenant, 'member') }),
  ],
  [
    'has a role that may no longer invite',
    ({ owner, rolePath }) => owner.patch(rolePath, { permissions: [] }),
  ],
  [
    'may invite, but no admin',
    ({ owner, rolePath }) => owner.patch(rolePath, { permissions: RECRUITER }),
  ],
  [
    'is disabled',
    async ({ sender }) =>
      actingAs(await createPlatformAdmin()).patch(`/admin/users/${sender.id}`, {
        is_disabled: true,
      }),
  ],
  ['erases their account', ({ sender }) => actingAs(sender).delete('/auth/me')],
])('an invitation is revoked when its sender %s', async (_, change) => {
  const world = await invited()

  expect((await change(world)).ok).toBe(true)

  expect([await world.state(), await world.accept()]).toEqual([
    'revoked',
    '409 INVITATION_NOT_PENDING',
  ])
  const { body } = await world.owner.get('/tenant/{id}/audit-log?filter[action]=invitation.revoked')
  expect(body.data).toHaveLength(1)
})

test('one that its demoted sender could still send stays', async () => {
  const { owner, rolePath, accept } = await invited('member')

  await owner.patch(rolePath, { permissions: RECRUITER }).expect(200)

  expect(await accept()).toBe('200')
})

test('one whose sender was removed by an earlier release lets nobody in', async () => {
  const { sender, state, accept } = await invited()

  await app.system.membership.deleteMany({ where: { userId: sender.id } })

  expect([await state(), await accept()]).toEqual(['pending', '409 INVITATION_NOT_PENDING'])
})

test('nor does one that an earlier release left to someone who may invite, but no admin', async () => {
  const { tenant, accept } = await invited()

  await app.system.role.updateMany({
    where: { tenantId: tenant.id, name: 'Deputy' },
    data: { permissions: RECRUITER },
  })

  expect(await accept()).toBe('409 INVITATION_NOT_PENDING')
})

test('a member cannot accept a second invitation', async () => {
  const { spare, tenant, accept } = await invited()
  await addToTenant(spare, tenant)

  expect(await accept()).toBe('409 ALREADY_MEMBER')
})

test('a user belongs to 200 open tenants at most, and keeps any more that they have', async () => {
  const { spare, accept } = await invited()
  await app.system.$executeRaw`
    WITH made AS (
      INSERT INTO tenants (id, name, slug, owner_id, preferred_currency, updated_at)
      SELECT gen_random_uuid(), 'Many', ${randomUUID()} || n, ${spare.id}::uuid, 'EUR', now()
      FROM generate_series(1, 201) n RETURNING id
    ), role AS (
      INSERT INTO roles (id, tenant_id, name, built_in) SELECT id, id, 'owner', 'owner' FROM made
    )
    INSERT INTO memberships (tenant_id, user_id, role_id) SELECT id, ${spare.id}::uuid, id FROM made`
  const create = async () => outcome(await actingAs(spare).post('/tenants', { name: 'One more' }))

  expect([await accept(), await create()]).toEqual(Array(2).fill('409 TOO_MANY_TENANTS'))
  const { data } = (await actingAs(spare).get('/tenants')).body
  expect(data).toHaveLength(201)

  for (const { id } of data.slice(0, 2)) await actingAs(spare).delete(`/tenant/${id}`).expect(204)
  expect([await create(), await create()]).toEqual(['201', '409 TOO_MANY_TENANTS'])
})
