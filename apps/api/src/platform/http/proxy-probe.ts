import { createHmac } from 'node:crypto'
import type { FastifyInstance } from 'fastify'
import type { Config } from '#platform/config'
import { sha256 } from '#platform/crypto'

/** In a request it holds the doctor's token, and in the response an `Arrival` as JSON. */
export const PROBE_HEADER = 'x-doctor'

/** How a request reached the API. */
export interface Arrival {
  /** The other end of the connection. */
  peer: string
  forwardedFor?: string
  /** Who the API takes the caller to be. */
  ip: string
  trustedProxies: string[]
}

export function probeToken({ env }: Config): string {
  return createHmac('sha256', env.APP_SECRET).update('doctor').digest('hex')
}

/** Tells the doctor, and nobody else, what the proxies did to its request. */
export function answerProxyProbes(fastify: FastifyInstance, config: Config): void {
  const expected = sha256(probeToken(config))
  fastify.addHook('onSend', (request, reply, _payload, done) => {
    const token = request.headers[PROBE_HEADER]
    if (typeof token === 'string' && sha256(token) === expected) {
      const arrival: Arrival = {
        peer: request.socket.remoteAddress ?? '',
        forwardedFor: request.headers['x-forwarded-for']?.toString(),
        ip: request.ip,
        trustedProxies: config.env.TRUSTED_PROXIES,
      }
      reply.header(PROBE_HEADER, JSON.stringify(arrival))
    }
    done()
  })
}
