import { describe, expect, test } from 'vitest'
import {
  actingAs,
  actingAsWithTenant,
  app,
  bearing,
  createApiKey,
  createPlatformAdmin,
} from '#testing'
import {
  createTenant,
  createTenantMember,
  createUserWithTenant,
  outcome,
  useApp,
  visitor,
} from '#testing'

const restore = async ({ id }) =>
  actingAs(await createPlatformAdmin()).post(`/admin/tenants/${id}/restore`)

describe('an owner', () => {
  useApp({ worker: true })

  test('is told of a closing, which a platform admin can undo', async () => {
    const { user, tenant } = await createUserWithTenant()
    const member = await createTenantMember(tenant)
    await bearing(await createApiKey(user), tenant.id)
      .delete('/tenant/{id}')
      .expect(204)
    expect((await app.inbox.waitFor(user.email)).text).toContain('kept for 30 days')

    expect((await restore(tenant)).body.data).toMatchObject({ status: 'active', closed_at: null })

    await actingAsWithTenant(member).get('/tenant/{id}/team/members').expect(200)
    expect((await app.inbox.waitFor(user.email, 2)).subject).toBe('Test Tenant has been restored')
  })

  test('cannot have a tenant back after its 30 days', async () => {
    const { tenant } = await createUserWithTenant()
    const deletedAt = new Date(Date.now() - 30.1 * 86_400_000)
    await app.system.tenant.update({ where: { id: tenant.id }, data: { deletedAt } })

    expect(outcome(await restore(tenant))).toBe('409 TENANT_NOT_RESTORABLE')
  })

  test('nor while they are disabled', async () => {
    const { user, tenant } = await createUserWithTenant()
    await actingAsWithTenant(user).delete('/tenant/{id}').expect(204)
    await app.system.user.update({ where: { id: user.id }, data: { disabledAt: new Date() } })

    expect(outcome(await restore(tenant))).toBe('409 OWNER_DISABLED')
  })

  test('is told of a transfer, and so is the new one', async () => {
    const { user, tenant } = await createUserWithTenant()
    const heir = await createTenantMember(tenant, 'member', { name: 'Heir', locale: 'fr' })

    await actingAsWithTenant(user)
      .post('/tenant/{id}/team/transfer-ownership', { user_id: heir.id })
      .expect(204)

    expect((await app.inbox.waitFor(user.email)).subject).toBe('Heir now owns Test Tenant')
    expect((await app.inbox.waitFor(heir.email)).subject).toContain('désormais propriétaire')
  })

  test.each([
    [true, 401],
    [false, 200],
    [undefined, 200],
  ])(
    'is told of a new key, which after a reset with revoke_api_keys %s gets %s',
    async (revoke_api_keys, status) => {
      const { user, tenant } = await createUserWithTenant()
      const made = await actingAsWithTenant(user).post('/tenant/{id}/api-keys', {
        name: 'Backup',
        permissions: [],
      })
      expect((await app.inbox.waitFor(user.email)).text).toContain('“Backup”')
      const ofColleague = await createApiKey(await createTenantMember(tenant, 'admin'))

      await visitor.post('/auth/password/forgot', { email: user.email })
      const { token } = await app.inbox.waitFor(user.email, 2)
      await visitor
        .post('/auth/password/reset', {
          token,
          password: 'a new and better phrase',
          revoke_api_keys,
        })
        .expect(204)

      await bearing(made.body.data.token).get('/tenant').expect(status)
      await bearing(ofColleague).get('/tenant').expect(200)
    },
  )
})

describe('where a user belongs to one tenant', () => {
  useApp({ settings: { TENANCY_MEMBERSHIP: 'single' } })

  test('a restored one is without the members who have moved on, and needs its owner', async () => {
    const { user, tenant } = await createUserWithTenant()
    const [stayer, mover] = [await createTenantMember(tenant), await createTenantMember(tenant)]
    const close = () => actingAsWithTenant(user).delete('/tenant/{id}').expect(204)
    await close()
    await createTenant(mover)

    expect((await restore(tenant)).body.data.members).toMatchObject([
      { id: user.id },
      { id: stayer.id },
    ])

    await close()
    await createTenant(user)
    expect(outcome(await restore(tenant))).toBe('409 USER_BELONGS_TO_ANOTHER_TENANT')
  })
})
