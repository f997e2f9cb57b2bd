import { Injectable } from '@nestjs/common'
import { id } from '@repo/contracts'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { Config } from '#platform/config'
import { Refusal } from '#platform/errors'
import { ServesProtocol, type Protocol } from '#platform/http'
import { networkOf } from '#platform/network'
import { RateLimiter } from '#platform/rate-limit'
import { ReceiveAnswer, type Arrival } from '../actions/receive-answer.ts'
import { SSO_PATH, urlsOf } from '../domain/urls.ts'
import { ourMetadata } from '../infrastructure/saml.ts'

const LIMIT = { perMinute: 300 }

/** The URLs that an identity provider is given. */
@ServesProtocol()
@Injectable()
export class ProviderEndpoints implements Protocol {
  constructor(
    private readonly config: Config,
    private readonly limiter: RateLimiter,
    private readonly receiveAnswer: ReceiveAnswer,
  ) {}

  serve(fastify: FastifyInstance): void {
    const base = `${SSO_PATH}/:tenantId`
    fastify.addContentTypeParser(
      'application/x-www-form-urlencoded',
      { parseAs: 'string' },
      (_request, text, done) => done(null, text),
    )

    fastify.get(`${base}/saml/metadata`, (request, reply) => {
      const urls = urlsOf(this.config.env.APP_URL, tenantIdOf(request))
      reply.type('application/xml')
      return ourMetadata(urls)
    })

    fastify.post(`${base}/saml/acs`, { config: { isCrossSite: true } }, ({ body }, reply) => {
      const form = new URLSearchParams(typeof body === 'string' ? body : '')
      return this.receive(reply, {
        protocol: 'saml',
        state: form.get('RelayState') ?? '',
        response: form.get('SAMLResponse') ?? '',
      })
    })

    fastify.get(`${base}/oidc/callback`, ({ url }, reply) => {
      const query = new URL(url, this.config.env.APP_URL).searchParams
      return this.receive(reply, {
        protocol: 'oidc',
        state: query.get('state') ?? '',
        response: query.toString(),
      })
    })
  }

  private async receive(reply: FastifyReply, { state, ...arrival }: Omit<Arrival, 'tenantId'>) {
    const { request } = reply
    await this.limiter.spend(LIMIT, `sso ${networkOf(request.ip)}`)
    const page = await this.receiveAnswer.run({
      ...arrival,
      tenantId: tenantIdOf(request),
      state: /^\w{1,80}$/.test(state) ? state : '',
    })
    return reply.redirect(page, 303)
  }
}

function tenantIdOf({ params }: FastifyRequest): string {
  const tenantId = id.safeParse((params as { tenantId: string }).tenantId).data
  if (!tenantId) throw new Refusal('NOT_FOUND')
  return tenantId
}
