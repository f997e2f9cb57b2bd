import { isDeepStrictEqual } from 'node:util'
import type { FastifyRequest } from 'fastify'
import type { Routes } from '../simulation.ts'
import type { Table } from '../store.ts'
import { DAY, now } from '../time.ts'
import { ApiError, invalidRequest } from './errors.ts'

interface Result {
  /** Left out for a success. */
  status?: number
  body: string
}

const answerTable: Table<Result & { call: unknown; created: number }> = { name: 'idempotency_key' }

export const honourIdempotencyKeys: Routes = (app, { store }) => {
  const answers = store.rows(answerTable)

  // Handlers are synchronous, so no second request can slip in between the look-up and the record.
  app.addHook('onRoute', (route) => {
    if (route.method !== 'POST') return
    const handle = route.handler

    route.handler = function (request, reply) {
      const key = request.headers['idempotency-key']
      if (typeof key !== 'string' || key === '') return handle.call(this, request, reply)
      if (key.length > 255) throw invalidRequest('An idempotency key has at most 255 characters.')

      for (const [oldKey, { created }] of answers) {
        if (created + DAY > now()) break
        answers.delete(oldKey)
      }

      const call = describe(request)
      const first = answers.get(key)
      if (first && !isDeepStrictEqual(first.call, call)) throw keyReused(key)
      if (first) reply.header('idempotent-replayed', 'true')

      const result = first ?? resultOf(() => handle.call(this, request, reply))
      if (!first) answers.set(key, { ...result, call, created: now() })
      return reply
        .status(result.status ?? 200)
        .type('application/json')
        .send(result.body)
    }
  })
}

/** An error is a result too, unless the call was turned away before it began. */
function resultOf(run: () => unknown): Result {
  try {
    return { body: JSON.stringify(run()) }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    if (error.status === 429 || error.body.code?.startsWith('parameter')) throw error
    return { status: error.status, body: JSON.stringify({ error: error.body }) }
  }
}

/** As it reads back from the state file, so that a restart changes no comparison. */
function describe({ url, body }: FastifyRequest): unknown {
  return JSON.parse(JSON.stringify({ url, body }))
}

function keyReused(key: string): ApiError {
  return new ApiError(400, {
    type: 'idempotency_error',
    message: `The idempotency key '${key}' was first used with other parameters.`,
  })
}
