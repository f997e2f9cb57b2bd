import { snakeCase } from '@repo/contracts'
import type { FastifyRequest } from 'fastify'
import { brokenReference } from '#platform/database'
import { InvalidInput, Refusal } from '#platform/errors'

/** Puts what PostgreSQL says of a reference in the caller's terms, so that no action has to look first. */
export function refusalForReference(error: unknown, request: FastifyRequest): Refusal | undefined {
  const broken = brokenReference(error)
  if (!broken) return undefined
  if (broken.isStillNeeded || request.method === 'DELETE') return new Refusal('IN_USE')

  const sent = idFieldsIn(request.body)
  const named = sent.find((path) => broken.isHeldBy(path.replace(/.*\./, '')))
  const isInPath = Object.keys(request.params ?? {}).some((name) =>
    broken.isHeldBy(snakeCase(name)),
  )
  const field = named ?? (isInPath ? undefined : sent[0])
  return field ? new InvalidInput(field, 'validation.unknownReference') : new Refusal('NOT_FOUND')
}

/** Such as `customer_id` and `lines.0.product_id`. */
function idFieldsIn(value: unknown, prefix = '', depth = 4): string[] {
  if (typeof value !== 'object' || value === null || depth === 0) return []
  return Object.entries(value).flatMap(([key, inner]) =>
    /_ids?$/.test(key) && inner ? prefix + key : idFieldsIn(inner, `${prefix}${key}.`, depth - 1),
  )
}
