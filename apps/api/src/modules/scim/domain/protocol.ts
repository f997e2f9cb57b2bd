import { permissionsOfBuiltInRole, type Permission } from '@repo/contracts'

export const SCIM_PATH = '/api/scim/v2'
export const CORE = 'urn:ietf:params:scim:schemas:core:2.0'
export const MESSAGES = 'urn:ietf:params:scim:api:messages:2.0'
export const MAX_RESULTS = 1000

export type Json = Record<string, unknown>

/** Who is calling: a token, which can do no more than its maker. */
export interface Provisioner {
  tenantId: string
  held: Permission[]
}

export const outranks = (permissions: Permission[], { held }: Provisioner) =>
  permissions.some(
    (one) => !held.includes(one) && !permissionsOfBuiltInRole('member').includes(one),
  )

/** RFC 7644, section 3.12. It is read in a provider's log, in English. */
export class ScimError extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly scimType?:
      | 'invalidFilter'
      | 'invalidPath'
      | 'invalidSyntax'
      | 'invalidValue'
      | 'mutability'
      | 'noTarget'
      | 'uniqueness',
  ) {
    super(detail)
  }
}

export const invalid = (detail: string) => new ScimError(400, detail, 'invalidValue')
export const notFound = () => new ScimError(404, 'There is no such resource.')

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Attribute names ignore case. Gives the spelling that `object` has, or else the one given. */
export const keyIn = (object: Json, name: string) =>
  Object.keys(object).find((key) => key.toLowerCase() === name.toLowerCase()) ?? name

export function valueOf(object: unknown, name: string): unknown {
  return isObject(object) && Object.hasOwn(object, keyIn(object, name))
    ? object[keyIn(object, name)]
    : undefined
}

export function textOf(object: unknown, name: string): string | undefined {
  const value = valueOf(object, name) ?? undefined
  if (value === undefined) return undefined
  if (typeof value !== 'string' || value.length > 500)
    throw invalid(`${name} must be a text of up to 500 characters.`)
  return value
}

/** Entra sends a boolean as the text "True" or "False". */
export function asBoolean(value: unknown, name: string): boolean {
  if (typeof value === 'boolean') return value
  if (typeof value === 'string' && /^(true|false)$/i.test(value))
    return value.toLowerCase() === 'true'
  throw invalid(`${name} must be true or false.`)
}
