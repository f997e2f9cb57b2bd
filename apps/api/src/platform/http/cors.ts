import type { FastifyInstance } from 'fastify'

const EXPOSED =
  'ETag, Idempotent-Replayed, RateLimit, RateLimit-Policy, RateLimit-Limit, RateLimit-Remaining, RateLimit-Reset, Retry-After, X-Request-Id, Content-Disposition'

/** Lets pages of these sites call with a bearer token. Cookies are dropped both ways, so none can act as its visitor. */
export function allowOrigins(fastify: FastifyInstance, origins: string[]): void {
  if (origins.length === 0) return

  fastify.addHook('onRequest', ({ method, headers }, reply, done) => {
    if (!origins.includes(headers.origin ?? '')) {
      done()
      return
    }
    delete headers.cookie
    reply.headers({
      'access-control-allow-origin': headers.origin,
      'access-control-expose-headers': EXPOSED,
    })
    if (method !== 'OPTIONS') {
      done()
      return
    }
    void reply
      .status(204)
      .headers({
        'access-control-allow-methods': 'GET, POST, PUT, PATCH, DELETE',
        'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
        'access-control-max-age': 600,
      })
      .send()
  })
}

/** After the hooks that set these two headers. */
export function finishForOrigins(fastify: FastifyInstance, origins: string[]): void {
  if (origins.length === 0) return

  fastify.addHook('onSend', ({ headers }, reply, _payload, done) => {
    reply.header('vary', `${String(reply.getHeader('vary'))}, Origin`)
    if (origins.includes(headers.origin ?? '')) reply.removeHeader('set-cookie')
    done()
  })
}
