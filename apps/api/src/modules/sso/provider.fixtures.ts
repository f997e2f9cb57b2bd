import { KeyObject, randomUUID } from 'node:crypto'
import 'reflect-metadata'
import { X509CertificateGenerator } from '@peculiar/x509'
import supertest from 'supertest'
import { SignedXml } from 'xml-crypto'
import { actingAsWithTenant, app, browser, createUserWithTenant, grantFeature } from '#testing'

export const SSO = '/tenant/{id}/sso'
export const ISSUER = 'https://idp.example.test/entity'
export const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000)

export async function createKey(days = 365) {
  const algorithm = {
    name: 'RSASSA-PKCS1-v1_5',
    hash: 'SHA-256',
    modulusLength: 2048,
    publicExponent: new Uint8Array([1, 0, 1]),
  }
  const keys = await crypto.subtle.generateKey(algorithm, true, ['sign', 'verify'])
  const certificate = await X509CertificateGenerator.createSelfSigned({
    ...{ name: 'CN=Provider', keys, signingAlgorithm: algorithm },
    notBefore: inMinutes(-100 * 1440),
    notAfter: inMinutes(days * 1440),
  })
  return {
    pem: certificate.toString('pem'),
    base64: certificate.toString('base64'),
    privateKey: KeyObject.from(keys.privateKey),
  }
}

export const key = await createKey()

export const metadataOf = (keys = [key], id = ISSUER) => `
  <EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="${id}"><IDPSSODescriptor>
    ${keys.map(({ base64 }) => `<KeyDescriptor use="signing"><KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><X509Data><X509Certificate>${base64}</X509Certificate></X509Data></KeyInfo></KeyDescriptor>`).join('')}
    <SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://idp.example.test/sso"/>
  </IDPSSODescriptor></EntityDescriptor>`

/** A tenant with a verified domain and a SAML connection, which lets people join. */
export async function createConnectedTenant() {
  const domain = `${randomUUID()}.test`
  const address = () => `${randomUUID()}@${domain}`
  const { user, tenant } = await createUserWithTenant({ email: address() })
  const owner = actingAsWithTenant(user)
  await grantFeature(tenant, 'sso')
  await app.system.emailDomain.create({
    data: { tenantId: tenant.id, domain, token: 'token', verifiedAt: new Date() },
  })
  await owner.put(`${SSO}/saml`, { metadata: metadataOf() }).expect(200)
  const setup = (await owner.patch(SSO, { allows_joining: true }).expect(200)).body.data

  /** The provider's POST, as it comes from another site. Gives the page that it leads to. */
  async function post(state, xml) {
    const { headers } = await supertest(app.url)
      .post(new URL(setup.acs_url).pathname)
      .set({ origin: 'https://idp.example.test', 'sec-fetch-site': 'cross-site' })
      .type('form')
      .send({ RelayState: state, SAMLResponse: Buffer.from(xml).toString('base64') })
      .expect(303)
    return new URL(headers.location)
  }
  async function answer(started, claims) {
    const state = new URL((await started.expect(200)).body.data.url).searchParams.get('RelayState')
    const xml = responseOf({
      recipient: setup.acs_url,
      audience: setup.entity_id,
      request: state,
      ...claims,
    })
    return { state, xml, code: (await post(state, xml)).searchParams.get('code') }
  }
  async function arrive(email, claims = {}) {
    const tab = browser()
    return {
      tab,
      ...(await answer(tab.post('/auth/sso/start', { email: `someone@${domain}` }), {
        email,
        ...claims,
      })),
    }
  }
  return {
    ...{ user, tenant, owner, domain, address, post, arrive },
    async signIn(email, claims?) {
      const { tab, code } = await arrive(email, claims)
      return Object.assign(await tab.post('/auth/sso/sign-in', { code }), { tab })
    },
    async runTest(claims = {}) {
      await answer(owner.post(`${SSO}/test`), { email: user.email, ...claims })
      return (await owner.get(SSO)).body.data.connection.last_test
    },
  }
}

function responseOf({
  email,
  id = email,
  attributes = { email },
  recipient,
  audience,
  request,
  issuer = ISSUER,
  from = inMinutes(-1),
  until = inMinutes(5),
  signer = key,
  signs = 'Assertion',
  edit = (xml) => xml,
}) {
  const [start, end] = [from.toISOString(), until.toISOString()]
  const values = Object.entries(attributes).map(
    ([name, value]) =>
      `<Attribute Name="${name}"><AttributeValue>${value}</AttributeValue></Attribute>`,
  )
  const xml = `<p:Response xmlns:p="urn:oasis:names:tc:SAML:2.0:protocol" xmlns="urn:oasis:names:tc:SAML:2.0:assertion" ID="_r" Version="2.0" IssueInstant="${start}" InResponseTo="${request}">
    <Issuer>${issuer}</Issuer>
    <p:Status><p:StatusCode Value="urn:oasis:names:tc:SAML:2.0:status:Success"/></p:Status>
    <Assertion ID="_a" Version="2.0" IssueInstant="${start}"><Issuer>${issuer}</Issuer>
      <Subject><NameID>${id}</NameID><SubjectConfirmation Method="urn:oasis:names:tc:SAML:2.0:cm:bearer">
        <SubjectConfirmationData Recipient="${recipient}" InResponseTo="${request}" NotOnOrAfter="${end}"/>
      </SubjectConfirmation></Subject>
      <Conditions NotBefore="${start}" NotOnOrAfter="${end}"><AudienceRestriction><Audience>${audience}</Audience></AudienceRestriction></Conditions>
      <AttributeStatement>${values.join('')}</AttributeStatement>
    </Assertion></p:Response>`
  if (!signs) return edit(xml)

  const [xpath, c14n] = [`//*[local-name()='${signs}']`, 'http://www.w3.org/2001/10/xml-exc-c14n#']
  const signature = new SignedXml({
    privateKey: signer.privateKey,
    canonicalizationAlgorithm: c14n,
    signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
  })
  signature.addReference({
    xpath,
    transforms: ['http://www.w3.org/2000/09/xmldsig#enveloped-signature', c14n],
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
  })
  signature.computeSignature(xml, {
    location: { reference: `${xpath}/*[local-name()='Issuer']`, action: 'after' },
  })
  return edit(signature.getSignedXml())
}
