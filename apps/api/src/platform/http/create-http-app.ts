import { randomUUID } from 'node:crypto'
import cookie from '@fastify/cookie'
import type { DynamicModule } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify'
import { fromQueryString } from '@repo/contracts'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Config } from '#platform/config'
import { Database } from '#platform/database'
import { Locales, Translator } from '#platform/i18n'
import { nestLogger, type Log } from '#platform/logging'
import { serveApiReference } from '#platform/openapi'
import { logRequests } from './access-log.ts'
import { allowOrigins, finishForOrigins } from './cors.ts'
import { ErrorFilter } from './error.filter.ts'
import { serveHealth } from './health.ts'
import { acceptJsonOnly, MAX_BODY_BYTES } from './json-body.ts'
import { serveProtocols } from './protocol.ts'
import { answerProxyProbes } from './proxy-probe.ts'
import { addRequestContext, localeOf, siteOrigins } from './request-context.ts'

export async function createHttpApp(
  module: DynamicModule,
  config: Config,
  log: Log,
): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    bodyLimit: MAX_BODY_BYTES,
    trustProxy: config.env.TRUSTED_PROXIES.length > 0 && config.env.TRUSTED_PROXIES,
    genReqId: () => randomUUID(),
    routerOptions: { querystringParser: fromQueryString, maxParamLength: 500 },
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) => {
      errors.answer(reply, localeOf(request, locales), error)
    },
  })
  const app = await NestFactory.create<NestFastifyApplication>(module, adapter, {
    logger: nestLogger(log),
    bodyParser: false,
    abortOnError: false,
  })
  const fastify = adapter.getInstance()
  const locales = app.get(Locales)
  const errors = new ErrorFilter(app.get(Translator), log)

  app.useGlobalFilters(errors)
  const otherOrigins = config.env.CORS_ORIGINS.filter((one) => !siteOrigins(config).includes(one))
  app.enableCsrfProtection({
    trustedOrigins: [...siteOrigins(config), ...otherOrigins],
    exclude: (request: FastifyRequest) => request.routeOptions.config.isCrossSite === true,
  })
  app.useSecurityHeaders({
    // An answer of the API is data, and may load or run nothing.
    contentSecurityPolicy: {
      useDefaults: false,
      directives: { 'default-src': "'none'", 'frame-ancestors': "'none'" },
    },
    xFrameOptions: { action: 'deny' },
  })
  allowOrigins(fastify, otherOrigins)
  await fastify.register(cookie)
  acceptJsonOnly(fastify)
  addRequestContext(fastify, config, locales)
  finishForOrigins(fastify, otherOrigins)
  answerProxyProbes(fastify, config)
  logRequests(fastify, log)
  serveHealth(fastify, () => app.get(Database).ping())
  await serveApiReference(fastify, config)
  await serveProtocols(fastify, app, errors)
  return app
}
