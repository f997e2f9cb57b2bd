import { describe, expect, test } from 'vitest'
import {
  actingAs,
  actingAsWithTenant,
  addToTenant,
  app,
  bearing,
  browser,
  createApiKey,
  createTenantMember,
  createUser,
  createUserWithTenant,
  giveSeats,
  outcome,
  PASSWORD,
  requireCodeOf,
  roleId,
  signedInBy,
  STAND_IN_CODE,
  uniqueEmail,
  useApp,
  visitor,
} from '#testing'
import { createConnectedTenant, createKey, inMinutes, SSO } from './provider.fixtures.ts'

useApp({ settings: { TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' } })

const stranger = await createKey()
const members = (tenant) => `/tenant/${tenant.id}/team/members`

describe('an assertion', () => {
  test.each(['Assertion', 'Response'])(
    'with a signature on the %s joins with the default role',
    async (signs) => {
      const { owner, tenant, address, signIn } = await createConnectedTenant()
      await owner.patch(SSO, { default_role_id: await roleId(tenant, 'admin') }).expect(200)
      const email = address()

      const { body } = await signIn(email, {
        signs,
        attributes: { email, firstName: 'Zoë', lastName: 'Test' },
      })
      expect(body.data).toMatchObject({
        user: { email, name: 'Zoë Test' },
        tenants: [{ id: tenant.id, role: 'admin' }],
        sso_tenant_id: tenant.id,
      })
    },
  )

  test.each([
    ['no signature', { signs: null }, 'is not signed'],
    ['another key', { signer: stranger }, 'fits none of the saved certificates'],
    ['an edit after signing', { edit: (xml) => xml.replace('<NameID>', '<NameID>x') }, 'fits none'],
    [
      'a second, unsigned assertion',
      {
        edit: (xml) =>
          xml.replace('<Assertion ', '<Assertion ID="_b"><Issuer/></Assertion><Assertion '),
      },
      'fits none',
    ],
    ['another issuer', { issuer: 'https://other.test' }, 'is from “https://other.test”'],
    ['another audience', { audience: 'https://other.test' }, 'set the entity ID'],
    ['another recipient', { recipient: 'https://other.test' }, 'set the ACS URL'],
    ['another request', { request: '_other' }, 'another sign-in'],
    ['a clock that is ahead', { from: inMinutes(20), until: inMinutes(25) }, 'provider’s clock'],
    ['a clock that is behind', { from: inMinutes(-9), until: inMinutes(-4) }, 'provider’s clock'],
    [
      'no email address',
      { id: 'u1', attributes: { login: 'u1' } },
      'map one of these: login, NameID',
    ],
    ['a DTD', { edit: (xml) => `<!DOCTYPE a [<!ENTITY b "c">]>${xml}` }, 'DTD'],
    ['over 200 kB', { edit: (xml) => xml + ' '.repeat(200_000) }, 'more than 200 kB'],
    [
      'an address in another domain',
      { email: uniqueEmail() },
      'none of this organisation’s verified domains',
    ],
  ])('with %s is refused, and the test says why', async (_, claims, reason) => {
    const { tenant, address, signIn, runTest } = await createConnectedTenant()

    const response = await signIn(address(), claims)
    expect(outcome(response)).toBe('403 SSO_FAILED')
    expect(response.body.message).toContain(reason)
    expect((await runTest(claims)).problem).toContain(reason)
    expect(await app.system.membership.count({ where: { tenantId: tenant.id } })).toBe(1)
  })

  test('works once, and only in the browser that asked for it', async () => {
    const { address, arrive, post } = await createConnectedTenant()
    const [{ tab, code, state, xml }, other] = [await arrive(address()), await arrive(address())]
    const finish = async (who) => outcome(await who.post('/auth/sso/sign-in', { code }))

    expect((await post(state, xml)).search).toBe('')
    expect(await finish(browser())).toMatch(/SIGN_IN_EXPIRED/)
    expect(await finish(other.tab)).toMatch(/SIGN_IN_EXPIRED/)
    const both = await Promise.all([finish(tab), finish(tab)])
    expect(both.filter((one) => one === '200')).toHaveLength(1)
  })

  test('is not taken by another tenant that trusts the same provider', async () => {
    const [one, other] = [await createConnectedTenant(), await createConnectedTenant()]
    const { xml } = await one.arrive(other.address())

    const response = await other.signIn(other.address(), { edit: () => xml })
    expect(response.body.message).toContain('set the entity ID')
  })
})

describe('a person', () => {
  test('is known by the provider’s id, and not by their address', async () => {
    const { owner, address, signIn } = await createConnectedTenant()
    const email = address()
    const { user } = (await signIn(email, { id: 'u1' })).body.data

    expect((await signIn(address(), { id: 'u1' })).body.data.user.id).toBe(user.id)
    expect((await signIn(email, { id: 'u2' })).body.message).toContain('under another id')

    await owner.delete(`/tenant/{id}/team/members/${user.id}`).expect(204)
    expect(await app.system.ssoIdentity.count({ where: { userId: user.id } })).toBe(0)
  })

  test('is read from Entra’s claims, or from mapped ones', async () => {
    const { owner, address, runTest } = await createConnectedTenant()
    const [email, claims] = [address(), 'http://schemas.microsoft.com/identity/claims']
    const attributes = {
      'http://schemas.xmlsoap.org/ws/2005/05/identity/claims/emailaddress': email,
      ...{ [`${claims}/objectidentifier`]: 'object', [`${claims}/displayname`]: 'Shown' },
      ...{ badge: '7', work: `work.${email}` },
    }
    expect((await runTest({ attributes })).person).toEqual({ id: 'object', email, name: 'Shown' })

    await owner.patch(SSO, { id_attribute: 'badge', email_attribute: 'work' }).expect(200)
    expect((await runTest({ attributes })).person).toMatchObject({
      id: '7',
      email: `work.${email}`,
    })
  })

  test('needs a free seat to join, and to be let in', async () => {
    const { owner, tenant, address, signIn } = await createConnectedTenant()
    const member = await createTenantMember(tenant, 'member', { email: address() })
    await giveSeats(tenant, 2)
    expect(outcome(await signIn(address()))).toMatch(/SEAT_LIMIT_REACHED/)

    await owner.patch(SSO, { allows_joining: false }).expect(200)
    expect((await signIn(address())).body.message).toContain('not a member')
    expect((await signIn(member.email)).body.data.user.id).toBe(member.id)
  })

  test('who was deactivated does not join again', async () => {
    const { tenant, address, signIn } = await createConnectedTenant()
    const { id: userId, email } = await createUser({ email: address() })
    await app.system.deactivatedUser.create({ data: { tenantId: tenant.id, userId } })

    expect((await signIn(email)).body.message).toContain('deactivated your access')
  })

  test('takes an unverified account away from whoever registered it', async () => {
    const { address, signIn } = await createConnectedTenant()
    const squatter = await createUser({ email: address(), emailVerifiedAt: null })
    await signIn(squatter.email)

    await actingAs(squatter).get('/auth/me').expect(401)
    expect(
      (await visitor.post('/auth/login', { email: squatter.email, password: PASSWORD })).ok,
    ).toBe(false)
  })
})

describe('a session from the provider', () => {
  test('opens its tenant alone, and never the back office', async () => {
    const { tenant, address, signIn } = await createConnectedTenant()
    const { user, tenant: own } = await createUserWithTenant({
      email: address(),
      isPlatformAdmin: true,
    })
    await addToTenant(user, tenant)
    const { tab, body } = await signIn(user.email)

    expect(body.data.tenants.map(({ id }) => id)).toEqual([tenant.id])
    await tab.get(members(tenant)).expect(200)
    await tab.get(members(own)).expect(403)
    await tab.get('/admin/plans').expect(403)
    expect(outcome(await tab.post('/tenants', { name: 'Another' }))).toBe(
      '403 SSO_SESSION_CONFINED',
    )
  })

  test('changes only an account that the tenant created', async () => {
    const { tenant, address, signIn } = await createConnectedTenant()
    const member = await createTenantMember(tenant, 'member', { email: address() })
    const [theirs, created] = [(await signIn(member.email)).tab, (await signIn(address())).tab]
    const change = {
      email: uniqueEmail(),
      current_password: PASSWORD,
      password: 'another long password',
    }

    for (const response of [
      await theirs.post('/auth/password/change', change),
      await theirs.post('/auth/email/change', change),
      await theirs.delete('/auth/me', change),
    ])
      expect(outcome(response)).toBe('403 SSO_SESSION_CONFINED')
    expect(outcome(await theirs.patch('/auth/me', { name: 'Renamed' }))).toBe(
      '403 SSO_SESSION_CONFINED',
    )
    expect((await theirs.get('/auth/sessions')).body.data).toMatchObject([{ is_current: true }])
    await created.patch('/auth/me', { name: 'Renamed' }).expect(200)
  })

  test('cannot make a way in that is not confined, and loses the account once that is another tenant’s too', async () => {
    const { address, signIn } = await createConnectedTenant()
    const { tab, body } = await signIn(address())
    await tab.post('/auth/email/change', { email: uniqueEmail() }).expect(403)
    await tab.get('/auth/me/export').expect(403)
    await tab.delete('/auth/sessions').expect(204)

    await addToTenant(body.data.user, (await createUserWithTenant()).tenant)
    await tab.delete('/auth/sessions').expect(403)
  })

  test('still needs the user’s second factor, and is confined after it', async () => {
    const { tenant, address, signIn } = await createConnectedTenant()
    const member = await createTenantMember(tenant, 'member', { email: address() })
    requireCodeOf(member)
    const response = await signIn(member.email)

    expect(outcome(response)).toMatch(/SECOND_FACTOR_REQUIRED/)
    await response.tab.get('/auth/me').expect(401)
    const { body } = await response.tab
      .post('/auth/second-factor', { code: STAND_IN_CODE })
      .expect(200)
    expect(body.data.sso_tenant_id).toBe(tenant.id)
  })

  test.each([
    ['removed', (owner) => owner.delete(SSO).expect(204)],
    ['replaced', (owner) => owner.put(`${SSO}/saml`, { entity_id: 'urn:another' }).expect(200)],
  ])('ends when the provider is %s', async (_, change) => {
    const { owner, address, signIn } = await createConnectedTenant()
    const { tab } = await signIn(address())
    await change(owner)

    await tab.get('/auth/me').expect(401)
  })
})

describe('requiring it', () => {
  test('needs a passed test, counts from the next request, and spares the owner', async () => {
    const { owner, tenant, address, signIn, runTest } = await createConnectedTenant()
    const member = await createTenantMember(tenant, 'admin', { email: address() })
    const apiKey = await createApiKey(member)
    expect(outcome(await owner.patch(SSO, { is_required: true }))).toBe('409 SSO_NOT_TESTED')
    await runTest()
    await owner.patch(SSO, { is_required: true }).expect(200)

    const again = signedInBy(
      await visitor.post('/auth/login', { email: member.email, password: PASSWORD }),
    )
    for (const caller of [actingAsWithTenant(member), again])
      expect(outcome(await caller.get(members(tenant)))).toBe('403 TENANT_REQUIRES_SSO')
    for (const caller of [owner, bearing(apiKey), (await signIn(member.email)).tab])
      await caller.get(members(tenant)).expect(200)
  })

  test('locks nobody out when the plan is lost', async () => {
    const { owner, tenant, address, signIn, runTest } = await createConnectedTenant()
    const member = await createTenantMember(tenant, 'member', { email: address() })
    await runTest()
    await owner.patch(SSO, { is_required: true }).expect(200)
    await app.system.tenantOverride.deleteMany({ where: { tenantId: tenant.id } })

    await (await signIn(member.email)).tab.get(members(tenant)).expect(200)
    expect(outcome(await signIn(address()))).toMatch(/FEATURE_NOT_ENTITLED/)
    await owner.patch(SSO, { is_required: false }).expect(200)
  })
})
