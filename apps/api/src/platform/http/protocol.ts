import type { INestApplicationContext } from '@nestjs/common'
import { DiscoveryService } from '@nestjs/core'
import type { FastifyInstance } from 'fastify'
import type { ErrorFilter } from './error.filter.ts'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Other sites may post to it. It must then trust no cookie. */
    isCrossSite?: boolean
  }
}

export interface Protocol {
  serve(fastify: FastifyInstance): void
}

/**
 * Marks a `Protocol`: URLs whose format someone else has set, such as MCP's or SCIM's. They have no
 * contract, so no guard runs, and each must check its caller itself.
 * @public
 */
export const ServesProtocol = DiscoveryService.createDecorator()

export async function serveProtocols(
  fastify: FastifyInstance,
  app: INestApplicationContext,
  errors: ErrorFilter,
): Promise<void> {
  const discovery = app.get(DiscoveryService)
  for (const { instance } of discovery.getProviders({ metadataKey: ServesProtocol.KEY })) {
    const protocol = instance as Protocol
    // Each in a scope of its own, where it can replace the parsers and the error handler.
    await fastify.register((scope, _options, done) => {
      scope.setErrorHandler((error, request, reply) => errors.answer(reply, request.locale, error))
      void scope.register((own, _ownOptions, ready) => {
        protocol.serve(own)
        ready()
      })
      done()
    })
  }
}
