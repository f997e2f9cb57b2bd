import { X509Certificate } from 'node:crypto'
import type { Element } from '@xmldom/xmldom'
import type { SsoConnection } from '#prisma'
import { unexpired } from '../domain/certificates.ts'
import type { Attributes } from '../domain/person.ts'
import { SsoProblem } from '../domain/problem.ts'
import type { Urls } from '../domain/urls.ts'
import { children, descendants, parseXml, textOf } from './xml.ts'

const MAX_RESPONSE_BYTES = 200_000
const CLOCK_SKEW_MS = 3 * 60_000
const BEARER = 'urn:oasis:names:tc:SAML:2.0:cm:bearer'

/** It checks the signature. `claimsOf` checks all else, so that it can say what is wrong. */
async function libraryFor(
  { signInUrl }: SsoConnection,
  urls: Urls,
  certificates: string[],
  requestId = '',
) {
  const { SAML } = await import('@node-saml/node-saml')
  return new SAML({
    entryPoint: signInUrl,
    issuer: urls.entityId,
    callbackUrl: urls.acsUrl,
    idpCert: certificates,
    generateUniqueId: () => requestId,
    identifierFormat: null,
    // The default asks for a password, which Entra refuses for someone who has used a passkey.
    disableRequestedAuthnContext: true,
    // With both off, it takes a signature on either, and still refuses a response with none.
    wantAuthnResponseSigned: false,
    wantAssertionsSigned: false,
    signatureAlgorithm: 'sha256',
    digestAlgorithm: 'sha256',
    audience: false,
    acceptedClockSkewMs: -1,
  })
}

export async function samlRequestUrl(
  connection: SsoConnection,
  urls: Urls,
  state: string,
): Promise<string> {
  return (await libraryFor(connection, urls, connection.certificates, state)).getAuthorizeUrlAsync(
    state,
    undefined,
    {},
  )
}

export async function ourMetadata({ entityId, acsUrl }: Urls): Promise<string> {
  const { generateServiceProviderMetadata } = await import('@node-saml/node-saml')
  return generateServiceProviderMetadata({
    issuer: entityId,
    callbackUrl: acsUrl,
    identifierFormat: null,
  })
}

export async function readSamlResponse(
  connection: SsoConnection,
  urls: Urls,
  state: string,
  SAMLResponse: string,
): Promise<Attributes> {
  const bytes = Buffer.from(SAMLResponse, 'base64')
  if (bytes.length > MAX_RESPONSE_BYTES)
    throw new SsoProblem('validation.sso.tooLarge', { max: MAX_RESPONSE_BYTES / 1000 })
  explainRefusal(await parseXml(bytes.toString()))

  const certificates = unexpired(
    connection.certificates.map((pem) => new X509Certificate(pem)),
  ).map(String)
  const library = await libraryFor(connection, urls, certificates)
  const signed = await library.validatePostResponseAsync({ SAMLResponse }).then(
    ({ profile }) => profile?.getAssertionXml?.(),
    (error: unknown) => {
      const detail = (error as Error).message
      throw /signature/i.test(detail)
        ? new SsoProblem('validation.sso.signature')
        : new SsoProblem('validation.sso.unreadable', { detail })
    },
  )
  if (!signed) throw new SsoProblem('validation.sso.signature')

  // From here on, only what the signature covers is read.
  const assertion = await parseXml(signed)
  assertIsOurs(assertion, { ...urls, issuer: connection.issuer, state })
  return attributesOf(assertion)
}

/** This reads what is not yet verified, and so can only refuse. */
function explainRefusal(response: Element): void {
  const [status] = children(response, 'Status')
  const codes = descendants(status, 'StatusCode').map((code) =>
    code.getAttribute('Value')?.replace(/.*:/, ''),
  )
  if (codes[0] !== 'Success') {
    throw new SsoProblem('validation.sso.providerRefused', {
      detail: [...codes, textOf(children(status, 'StatusMessage')[0])].join(' '),
    })
  }
  if (descendants(response, 'EncryptedAssertion').length > 0)
    throw new SsoProblem('validation.sso.encrypted')
  if (descendants(response, 'Signature').length === 0)
    throw new SsoProblem('validation.sso.unsigned')
}

function assertIsOurs(
  assertion: Element,
  expected: Urls & { issuer: string; state: string },
): void {
  const issuer = textOf(children(assertion, 'Issuer')[0])
  if (issuer !== expected.issuer)
    throw new SsoProblem('validation.sso.issuer', { received: issuer, expected: expected.issuer })

  const [conditions] = children(assertion, 'Conditions')
  const audiences = children(conditions, 'AudienceRestriction').map((one) =>
    children(one, 'Audience').map(textOf),
  )
  if (audiences.length === 0 || !audiences.every((list) => list.includes(expected.entityId)))
    throw new SsoProblem('validation.sso.audience', {
      received: audiences.join(),
      expected: expected.entityId,
    })

  const confirmations = children(children(assertion, 'Subject')[0], 'SubjectConfirmation')
    .filter((one) => one.getAttribute('Method') === BEARER)
    .flatMap((one) => children(one, 'SubjectConfirmationData'))
  const confirmation = confirmations.find(
    (one) => one.getAttribute('Recipient') === expected.acsUrl,
  )
  if (!confirmation) {
    const received = confirmations.map((one) => one.getAttribute('Recipient')).join()
    throw new SsoProblem('validation.sso.recipient', { received, expected: expected.acsUrl })
  }
  // A request is answered once, so this is also what stops a replay.
  if (confirmation.getAttribute('InResponseTo') !== expected.state)
    throw new SsoProblem('validation.sso.otherRequest')

  for (const element of [confirmation, conditions]) {
    const [from, until] = [
      element?.getAttribute('NotBefore'),
      element?.getAttribute('NotOnOrAfter'),
    ]
    const early = from ? Date.parse(from) - Date.now() : 0
    const late = until || element === confirmation ? Date.now() - Date.parse(until ?? '') : 0
    if (!(early <= CLOCK_SKEW_MS && late < CLOCK_SKEW_MS))
      throw new SsoProblem('validation.sso.clock', {
        from: from ?? '…',
        until: until ?? '…',
        now: new Date().toISOString(),
      })
  }
}

function attributesOf(assertion: Element): Attributes {
  const [nameId] = children(children(assertion, 'Subject')[0], 'NameID')
  const named = children(assertion, 'AttributeStatement')
    .flatMap((statement) => children(statement, 'Attribute'))
    .map(
      (one) =>
        [one.getAttribute('Name') ?? '', textOf(children(one, 'AttributeValue')[0])] as const,
    )
  // A transient one differs at every sign-in.
  const isStable = nameId && !nameId.getAttribute('Format')?.endsWith(':transient')
  return { ...Object.fromEntries(named), ...(isStable && { NameID: textOf(nameId) }) }
}
