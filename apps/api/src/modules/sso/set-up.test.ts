import { randomUUID } from 'node:crypto'
import { localClient, startSignInProvider } from '@repo/local-stack/sign-in-provider'
import supertest from 'supertest'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  actingAsWithTenant,
  app,
  browser,
  createUserWithTenant,
  grantFeature,
  outcome,
  runJobs,
  useApp,
} from '#testing'
import { TendConnections } from './actions/tend-connections.ts'
import { DnsRecords } from './domain/domains.ts'
import {
  createConnectedTenant,
  createKey,
  ISSUER,
  key,
  metadataOf,
  SSO,
} from './provider.fixtures.ts'

useApp({ worker: true, settings: { TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' } })

const DOMAINS = '/tenant/{id}/domains'
const [next, expired] = [await createKey(), await createKey(-1)]
const several = `<EntitiesDescriptor>${metadataOf([next], 'urn:other')}${metadataOf()}</EntitiesDescriptor>`

describe('a domain', () => {
  test('is verified by its TXT record, for one tenant at a time', async () => {
    const txt = vi.spyOn(app.nest.get(DnsRecords), 'txt').mockResolvedValue(['v=spf1'])
    const name = `${randomUUID()}.example`
    async function claim() {
      const { owner } = await createConnectedTenant()
      const { id, domain, record } = (
        await owner.post(DOMAINS, { domain: `https://${name.toUpperCase()}/` }).expect(201)
      ).body.data
      expect(domain).toBe(name)
      return {
        record,
        verify: async () => outcome(await owner.post(`${DOMAINS}/${id}/verify`)),
        remove: () => owner.delete(`${DOMAINS}/${id}`).expect(204),
      }
    }
    const [one, other] = [await claim(), await claim()]
    expect(await one.verify()).toBe('409 DOMAIN_NOT_VERIFIED')

    txt.mockResolvedValue([one.record.value, `"${other.record.value}"`])
    expect(await one.verify()).toBe('200')
    expect(txt).toHaveBeenLastCalledWith(`_sso-verification.${name}`)
    expect(await other.verify()).toBe('409 DOMAIN_TAKEN')
    await one.remove()
    expect(await other.verify()).toBe('200')
  })

  test('needs the plan', async () => {
    const { user, tenant } = await createUserWithTenant()
    const add = () => actingAsWithTenant(user).post(DOMAINS, { domain: 'plan.test' })
    expect(outcome(await add())).toMatch(/FEATURE_NOT_ENTITLED/)
    await grantFeature(tenant, 'sso')
    await add().expect(201)
  })
})

describe('a SAML connection', () => {
  test.each([
    ['metadata with a BOM', { metadata: `\uFEFF<?xml version="1.0"?>${metadataOf()}` }],
    ['one of several entities', { metadata: several, entity_id: ISSUER }],
    ['metadata that still lists an expired certificate', { metadata: metadataOf([expired, key]) }],
    ['a certificate in PEM', { certificates: key.pem.replaceAll('\n', '\r\n') }],
    ['a certificate without its PEM lines', { certificates: key.base64 }],
  ])('takes %s', async (_, body) => {
    const { owner, runTest } = await createConnectedTenant()
    await owner.put(`${SSO}/saml`, { certificates: next.pem }).expect(200)
    await owner.put(`${SSO}/saml`, body).expect(200)

    expect((await runTest()).problem).toBeNull()
  })

  test.each([
    [{ metadata: several }, `urn:other, ${ISSUER}`],
    [{ metadata: metadataOf().slice(0, -30) }, 'not well-formed'],
    [{ metadata: `<!DOCTYPE a [<!ENTITY b "c">]>${metadataOf()}` }, 'DTD'],
    [{ metadata: metadataOf() + 'a'.repeat(500_000) }, '500,000'],
    [{ metadata: metadataOf([expired]) }, 'expired on'],
    [{ metadata: metadataOf([]) }, 'certificate is needed'],
    [{ certificates: key.base64.slice(0, 300) }, 'cannot be read'],
    [{ sign_in_url: 'javascript:alert(1)' }, 'must start with https'],
    [{ metadata_url: 'https://192.168.1.1/metadata' }, 'private network'],
  ])('refuses bad input %#, and keeps working', async (body, reason) => {
    const { owner, runTest } = await createConnectedTenant()
    const { errors } = (await owner.put(`${SSO}/saml`, body).expect(422)).body

    expect(errors[Object.keys(body)[0]][0]).toContain(reason)
    expect((await runTest()).problem).toBeNull()
  })

  test('trusts several certificates at once', async () => {
    const { owner, runTest } = await createConnectedTenant()
    await owner.put(`${SSO}/saml`, { certificates: key.pem + next.pem }).expect(200)

    for (const signer of [key, next]) expect((await runTest({ signer })).problem).toBeNull()
  })

  test('warns once that its last certificate expires', async () => {
    const soon = await createKey(20)
    const [ending, renewed] = [await createConnectedTenant(), await createConnectedTenant()]
    await ending.owner.put(`${SSO}/saml`, { certificates: soon.pem }).expect(200)
    await renewed.owner.put(`${SSO}/saml`, { certificates: soon.pem + key.pem }).expect(200)
    for (let night = 0; night < 2; night++) await app.nest.get(TendConnections).run()
    await runJobs()

    const told = ({ user }) => app.system.memberNotification.count({ where: { userId: user.id } })
    expect([await told(ending), await told(renewed)]).toEqual([1, 0])
  })

  test('is audited', async () => {
    const { owner, tenant, runTest } = await createConnectedTenant()
    await runTest()
    await owner.delete(SSO).expect(204)

    const entries = await app.system.auditEntry.findMany({
      where: { tenantId: tenant.id, action: { startsWith: 'sso.' } },
      orderBy: { id: 'asc' },
    })
    expect(entries.map(({ action }) => action)).toEqual([
      'sso.connected',
      'sso.updated',
      'sso.test_passed',
      'sso.disconnected',
    ])
  })
})

test('an OIDC connection signs in, and never shows its secret', async () => {
  const provider = await startSignInProvider({ port: 0, appUrl: app.config.env.APP_URL })
  onTestFinished(() => provider.stop())
  const { owner, tenant, address } = await createConnectedTenant()
  const connect = (issuer, secret = localClient.secret) =>
    owner.put(`${SSO}/oidc`, { issuer, client_id: localClient.id, client_secret: secret })
  async function signIn(email, verified = true) {
    const [tab, there] = [browser(), supertest.agent(provider.issuer)]
    const path = (url) => url.replace(/^http:\/\/[^/]+/, '')
    const next = async (request) => path((await request).headers.location)
    const { url } = (await tab.post('/auth/sso/start', { email })).body.data
    const form = there.post(await next(there.get(path(url)))).type('form')
    const back = await next(
      there.get(await next(form.send({ email, ...(verified && { verified: 'on' }) }))),
    )
    const page = new URL(await next(supertest(app.url).get(back)), app.url)
    return (await tab.post('/auth/sso/sign-in', { code: page.searchParams.get('code') })).body
  }

  await connect(`${app.url}/nothing`).expect(422)
  const { text } = await connect(`${provider.issuer}/.well-known/openid-configuration`).expect(200)
  expect(text).not.toContain(localClient.secret)
  expect((await signIn(address())).data.sso_tenant_id).toBe(tenant.id)
  expect((await signIn(address(), false)).message).toContain('has not verified')

  await connect(provider.issuer, 'wrong').expect(200)
  expect((await signIn(address())).message).toContain('exchange with the provider failed')
})
