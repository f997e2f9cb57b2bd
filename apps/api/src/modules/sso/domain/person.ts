import { emailAddress, routes } from '@repo/contracts'
import { SsoProblem } from './problem.ts'

/** What a provider said of someone, by name. SAML's NameID is under `NameID`. */
export type Attributes = Partial<Record<string, string>>

export interface Person {
  id: string
  email: string
  name: string
}

interface Mapping {
  protocol: string
  idAttribute: string | null
  emailAttribute: string | null
  nameAttribute: string | null
}

const CLAIMS = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims'
const ENTRA = 'http://schemas.microsoft.com/identity/claims'

const usual = {
  samlId: [`${ENTRA}/objectidentifier`, 'urn:oasis:names:tc:SAML:attribute:subject-id', 'NameID'],
  email: [
    'email',
    `${CLAIMS}/emailaddress`,
    'mail',
    'emailAddress',
    'user.email',
    'urn:oid:0.9.2342.19200300.100.1.3',
    'NameID',
    `${CLAIMS}/name`,
    'upn',
  ],
  name: ['name', 'displayName', `${ENTRA}/displayname`, 'urn:oid:2.16.840.1.113730.3.1.241'],
  firstName: [
    'firstName',
    'first_name',
    'givenName',
    'given_name',
    `${CLAIMS}/givenname`,
    'urn:oid:2.5.4.42',
  ],
  lastName: ['lastName', 'last_name', 'sn', 'family_name', `${CLAIMS}/surname`, 'urn:oid:2.5.4.4'],
}

export function personIn(attributes: Attributes, mapping: Mapping): Person {
  const byName = new Map(
    Object.entries(attributes).map(([name, value]) => [name.toLowerCase(), value?.trim()]),
  )
  const valuesOf = (mapped: string | null, names: string[]) =>
    (mapped ? [mapped] : names).flatMap((name) => byName.get(name.toLowerCase()) || [])
  const received = Object.keys(attributes).join(', ')

  const [id] = valuesOf(mapping.idAttribute, mapping.protocol === 'saml' ? usual.samlId : ['sub'])
  if (!id || id.length > 500 || id.includes('\0'))
    throw new SsoProblem('validation.sso.noId', { received })
  const email = valuesOf(mapping.emailAttribute, usual.email)
    .map((one) => emailAddress.safeParse(one).data)
    .find(Boolean)
  if (!email) throw new SsoProblem('validation.sso.noEmail', { received })
  if (byName.get('email_verified') === 'false')
    throw new SsoProblem('validation.sso.emailNotVerified', { email })

  const inParts = [usual.firstName, usual.lastName]
    .flatMap((names) => valuesOf(null, names).slice(0, 1))
    .join(' ')
  const [whole = inParts] = valuesOf(mapping.nameAttribute, usual.name)
  return { id, email, name: routes.register.body.shape.name.safeParse(whole).data ?? email }
}
