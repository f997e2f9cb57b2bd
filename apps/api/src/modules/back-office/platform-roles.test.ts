import { describe, expect, test } from 'vitest'
import { DiagnoseProtections } from '#platform/doctor'
import { actingAs, ageSessions, app, createPlatformAdmin, createTenantMember } from '#testing'
import { createUser, createUserWithTenant, outcome, useApp, wrongFields } from '#testing'

const update = (admin, user, body) => actingAs(admin).patch(`/admin/users/${user.id}`, body)
const me = async (user) => (await actingAs(user).get('/auth/me').expect(200)).body.data
const impersonate = (staff, user) =>
  actingAs(staff).post('/admin/impersonation', {
    user_id: user.id,
    tenant_id: user.tenant.id,
    reason: 'A ticket',
  })

describe('a platform role', () => {
  useApp()

  test('cannot be traded for a lesser one by the last admin', async () => {
    const admin = await createPlatformAdmin()

    expect(outcome(await update(admin, admin, { platform_role: 'support' }))).toBe(
      '409 LAST_PLATFORM_ADMIN',
    )
  })

  test('is given and taken away, in step with is_platform_admin, and each change is logged', async () => {
    const [admin, user] = [await createPlatformAdmin(), await createUser()]
    const after = async (body) => {
      const { data } = (await update(admin, user, body).expect(200)).body
      expect((await me(user)).user.platform_role).toBe(data.platform_role)
      return [data.platform_role, data.is_platform_admin]
    }

    expect(await after({ platform_role: 'support' })).toEqual(['support', false])
    expect(await after({ is_platform_admin: false })).toEqual(['support', false])
    expect(await after({ is_platform_admin: true })).toEqual(['admin', true])
    expect(await after({ platform_role: 'catalog_manager' })).toEqual(['catalog_manager', false])
    const listed = await actingAs(admin).get('/admin/users?filter[platform_role]=catalog_manager')
    expect(listed.body.data).toMatchObject([{ id: user.id }])
    expect(await after({ platform_role: null })).toEqual([null, false])

    const log = await actingAs(admin).get(
      `/admin/audit-log?filter[target_id]=${user.id}&sort=created_at`,
    )
    expect(log.body.data.map(({ action, details }) => [action, details.platform_role])).toEqual([
      ['user.platform_role_changed', 'support'],
      ['user.admin_granted', undefined],
      ['user.admin_revoked', undefined],
      ['user.platform_role_changed', 'catalog_manager'],
      ['user.platform_role_changed', null],
    ])
  })

  test('is refused for an unverified user, and where the two fields disagree', async () => {
    const [admin, user] = [await createPlatformAdmin(), await createUser({ emailVerifiedAt: null })]

    expect(outcome(await update(admin, user, { platform_role: 'support' }))).toBe(
      '409 USER_NOT_VERIFIED',
    )
    expect(
      wrongFields(await update(admin, user, { platform_role: null, is_platform_admin: true })),
    ).toEqual(['platform_role'])
  })

  test('support impersonates customers alone, and only while it has the role', async () => {
    const [admin, support] = [
      await createPlatformAdmin(),
      await createUser({ staffRole: 'support' }),
    ]
    const { user, tenant } = await createUserWithTenant()
    const colleague = await createTenantMember(tenant, 'member', { staffRole: 'catalog_manager' })

    expect(outcome(await impersonate(support, colleague))).toBe('409 CANNOT_IMPERSONATE')
    await impersonate(support, user).expect(201)
    expect((await me(support)).user).toMatchObject({ id: user.id, platform_role: null })
    await actingAs(support).get('/admin/users').expect(403)

    for (const platform_role of ['catalog_manager', 'support'])
      await update(admin, support, { platform_role }).expect(200)
    expect((await me(support)).impersonation).toBeNull()
  })

  test('the doctor names the protections that are off', async () => {
    const report = (await app.nest.get(DiagnoseProtections).run()).map(({ text }) => text)

    expect(report).toEqual([
      expect.stringMatching(/^REQUIRE_STEP_UP is off/),
      expect.stringMatching(/^ADMIN_REQUIRE_MFA is off/),
    ])
  })
})

describe('with both protections on', () => {
  useApp({ settings: { REQUIRE_STEP_UP: 'true', ADMIN_REQUIRE_MFA: 'true' } })

  const showSecondFactor = ({ id }) =>
    app.system.session.updateMany({ where: { userId: id }, data: { hasSecondFactor: true } })

  test('the back office takes a second factor, and the account says so', async () => {
    const [support, customer] = [await createUser({ staffRole: 'support' }), await createUser()]
    const enter = async (user) => outcome(await actingAs(user).get('/admin/users'))

    expect([await enter(support), await enter(customer)]).toEqual([
      '403 BACK_OFFICE_REQUIRES_SECOND_FACTOR',
      '403 FORBIDDEN',
    ])
    expect((await me(support)).back_office_requires_second_factor).toBe(true)
    expect((await me(customer)).back_office_requires_second_factor).toBe(false)
    await actingAs(support).post('/auth/totp/setup').expect(200)

    await showSecondFactor(support)
    expect(await enter(support)).toBe('200')
  })

  test('a stale session takes access away, and grants no role', async () => {
    const [admin, user] = [await createPlatformAdmin(), await createUser()]
    await showSecondFactor(admin)
    await update(admin, user, { platform_role: 'support' }).expect(200)
    await ageSessions(admin, 11)

    await update(admin, user, { is_disabled: true }).expect(200)
    for (const body of [
      { is_disabled: false },
      { is_platform_admin: true },
      { platform_role: 'catalog_manager' },
    ]) {
      expect(outcome(await update(admin, user, body))).toBe('403 FRESH_SIGN_IN_REQUIRED')
    }
    await update(admin, user, { platform_role: null, is_disabled: false }).expect(200)
  })
})
