import { errorStatuses, isStorable } from '@repo/contracts'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { InvalidInput, Refusal } from '#platform/errors'
import { keyIn, MESSAGES, ScimError, type Json } from '../domain/protocol.ts'

const MAX_DEPTH = 8

export function parseScimBodies(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers()
  fastify.addContentTypeParser('*', { parseAs: 'string' }, (_request, text: string, done) => {
    try {
      const body: unknown = text.trim() ? JSON.parse(text.trim()) : undefined
      assertStorable(body, MAX_DEPTH)
      done(null, body)
    } catch {
      done(new ScimError(400, 'The body is not JSON that can be stored.', 'invalidSyntax'))
    }
  })
}

function assertStorable(value: unknown, depth: number): void {
  if (depth < 0 || (typeof value === 'string' && !isStorable(value))) throw new RangeError()
  if (typeof value !== 'object' || value === null) return
  for (const [key, inner] of Object.entries(value)) {
    if (key === '__proto__' || !isStorable(key)) throw new RangeError()
    assertStorable(inner, depth - 1)
  }
}

export function send(reply: FastifyReply, status: number, json?: object) {
  return json
    ? reply.status(status).type('application/scim+json; charset=utf-8').send(JSON.stringify(json))
    : reply.status(status).send()
}

export const listOf = (Resources: object[], totalResults = Resources.length, startIndex = 1) => ({
  schemas: [`${MESSAGES}:ListResponse`],
  ...{ totalResults, startIndex, itemsPerPage: Resources.length, Resources },
})

/** Applies `attributes` and `excludedAttributes`, to whole attributes. */
export function selecting(
  resource: Json,
  { attributes, excludedAttributes }: Partial<Record<string, string>>,
): Json {
  const keysOf = (names = '') =>
    names.split(',').map((name) => keyIn(resource, name.trim().replace(/^(\w+)\..*/, '$1')))
  const [only, without] = [keysOf(attributes), keysOf(excludedAttributes)]
  const isKept = (key: string) =>
    key === 'id' ||
    key === 'schemas' ||
    ((!attributes || only.includes(key)) && !without.includes(key))
  return Object.fromEntries(Object.entries(resource).filter(([key]) => isKept(key)))
}

/** `word` gives the English message of a key. */
export function asScimError(
  error: unknown,
  word: (key: string, values?: Record<string, string | number>) => string,
): ScimError {
  if (error instanceof ScimError) return error
  if (error instanceof InvalidInput)
    return new ScimError(409, word(error.messageKey, error.values), 'uniqueness')
  if (error instanceof Refusal) {
    // To a provider, 409 means that the user exists.
    const status = errorStatuses[error.code] === 409 ? 403 : errorStatuses[error.code]
    return new ScimError(status, word(`errors.${error.code}`, error.details.values))
  }
  const {
    code,
    statusCode = 500,
    message,
  } = error as { code?: string; statusCode?: number; message: string }
  return code?.startsWith('FST_') && statusCode < 500
    ? new ScimError(statusCode, message)
    : new ScimError(500, word('errors.INTERNAL_ERROR'))
}
