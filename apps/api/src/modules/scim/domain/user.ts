import { emailAddress, routes } from '@repo/contracts'
import { asBoolean, CORE, invalid, isObject, textOf, valueOf, type Json } from './protocol.ts'

const MAX_LENGTH = 20_000
/** Ours to say, except the password, which Okta makes up and we never keep. */
const NOT_KEPT = /^(schemas|id|meta|groups|password|active|userName|externalId)$/i

export type SentUser = ReturnType<typeof readUser>

export function readUser(body: unknown, wasActive = true) {
  const userName = textOf(body, 'userName')?.trim()
  if (!isObject(body) || !userName) throw invalid('userName is required.')
  const externalId = textOf(body, 'externalId')
  const isActive = asBoolean(valueOf(body, 'active') ?? wasActive, 'active')
  const rest = Object.entries(body).filter(([name]) => !NOT_KEPT.test(name))
  const attributes = { userName, externalId, active: isActive, ...Object.fromEntries(rest) }
  if (JSON.stringify(attributes).length > MAX_LENGTH)
    throw invalid(`A user may have ${MAX_LENGTH} characters of JSON.`)

  const emails = [valueOf(body, 'emails')].flat()
  const preferred =
    emails.find((one) => /^"?true/i.test(JSON.stringify(valueOf(one, 'primary') ?? false))) ??
    emails.find((one) => valueOf(one, 'type') === 'work')
  const candidates = [...[preferred, ...emails].map((one) => valueOf(one, 'value')), userName]

  const name = valueOf(body, 'name')
  const names = [
    textOf(body, 'displayName'),
    [textOf(name, 'givenName'), textOf(name, 'familyName')].join(' '),
    textOf(name, 'formatted'),
  ]
  return {
    columns: {
      userName: userName.toLowerCase(),
      externalId: externalId ?? null,
      isActive,
      attributes,
    },
    /** The likeliest first. */
    emails: candidates.flatMap((one) => emailAddress.safeParse(one).data ?? []),
    name: names.map((one) => routes.register.body.shape.name.safeParse(one).data).find(Boolean),
  }
}

interface Stored {
  id: string
  createdAt: Date
  updatedAt: Date
}

export function metaOf(
  resourceType: 'User' | 'Group',
  { id, createdAt, updatedAt }: Stored,
  baseUrl: string,
) {
  return {
    resourceType,
    created: createdAt,
    lastModified: updatedAt,
    location: `${baseUrl}/${resourceType}s/${id}`,
  }
}

export function asUser(row: Stored & { attributes: unknown }, baseUrl: string): Json {
  const attributes = row.attributes as Json
  const extensions = Object.keys(attributes).filter((name) => name.startsWith('urn:'))
  return {
    schemas: [`${CORE}:User`, ...extensions],
    id: row.id,
    ...attributes,
    meta: metaOf('User', row, baseUrl),
  }
}
