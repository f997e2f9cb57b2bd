import { id, snakeCase } from '@repo/contracts'
import type { FastifyRequest } from 'fastify'
import { brokenReference } from '#platform/database'
import { InvalidInput, Refusal } from '#platform/errors'

const MAX_DEPTH = 4

/** Puts what PostgreSQL says of a reference in the caller's terms, so that no action has to look first. */
export function refusalForReference(error: unknown, request: FastifyRequest): Refusal | undefined {
  const broken = brokenReference(error)
  if (!broken) return undefined
  if (broken.isStillNeeded || request.method === 'DELETE') return new Refusal('IN_USE')

  const sent = idsIn(request.body)
  const named = sent.filter((path) =>
    broken.isHeldBy(path.findLast((key) => !/^\d+$/.test(key)) ?? ''),
  )
  const isInPath = Object.keys(request.params ?? {}).some((name) =>
    broken.isHeldBy(snakeCase(name)),
  )
  const suspects = named.length > 0 || isInPath ? named : sent
  if (suspects.length === 0) return new Refusal('NOT_FOUND')
  const field = commonStart(suspects)
    .join('.')
    .replace(/_ids\.0$/, '_ids')
  return new InvalidInput(field || 'body', 'validation.unknownReference')
}

/** The path of each id in a body, such as `['lines', '0', 'product_id']`. */
function idsIn(value: unknown, path: string[] = []): string[][] {
  if (typeof value === 'string')
    return id.safeParse(value).success || /_ids?$/.test(path.at(-1) ?? '') ? [path] : []
  if (typeof value !== 'object' || value === null || path.length === MAX_DEPTH) return []
  return Object.entries(value).flatMap(([key, inner]) => idsIn(inner, [...path, key]))
}

/** PostgreSQL does not say which of several ids was wrong, so the field that holds them all is blamed. */
function commonStart([first = [], ...others]: string[][]): string[] {
  const end = first.findIndex((key, index) => others.some((path) => path[index] !== key))
  return end < 0 ? first : first.slice(0, end)
}
