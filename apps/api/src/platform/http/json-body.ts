import type { FastifyInstance, FastifyRequest } from 'fastify'
import { allRoutes, API_PREFIX } from '@repo/contracts'
import { Refusal } from '#platform/errors'

export const MAX_BODY_BYTES = 1024 * 1024

const utf8 = new TextDecoder('utf-8', { fatal: true })

/** Takes JSON or nothing, unless a contract `takes` something else. It keeps the bytes, over which a webhook is signed. */
export function acceptJsonOnly(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers()
  // It stays unread until the caller has passed the guards: see upload.ts.
  fastify.addContentTypeParser('multipart/form-data', (request, _, done) => {
    done(takesOtherThanJson(request) ? null : new Refusal('UNSUPPORTED_MEDIA_TYPE'))
  })
  fastify.addContentTypeParser('*', { parseAs: 'buffer' }, (request, bytes: Buffer, done) => {
    request.rawBody = bytes
    try {
      done(null, parse(request, bytes))
    } catch (error) {
      done(error as Error)
    }
  })
}

let otherRoutes: string[] | undefined

function takesOtherThanJson({ method, routeOptions }: FastifyRequest): boolean {
  otherRoutes ??= allRoutes().flatMap(([, route]) =>
    route.takes ? `${route.method} ${API_PREFIX}${route.path}` : [],
  )
  return otherRoutes.includes(`${method} ${String(routeOptions.url)}`)
}

function parse(request: FastifyRequest, bytes: Buffer): unknown {
  if (bytes.length === 0 || takesOtherThanJson(request)) return undefined
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw new Refusal('UNSUPPORTED_MEDIA_TYPE')
  }
  try {
    return JSON.parse(utf8.decode(bytes))
  } catch {
    throw new Refusal('BAD_REQUEST')
  }
}
