import type { ExecutionContext } from '@nestjs/common'
import type { FastifyRequest } from 'fastify'

/** What the platform knows of whoever is signed in. Modules know more. */
export interface Caller {
  userId: string
  locale: string
  apiKeyId?: string
  tenantId?: string
  impersonation?: { adminId: string; tenantId: string } | null
}

declare module 'fastify' {
  interface FastifyRequest {
    user?: Caller
    /** The language to answer in. */
    readonly locale: string
    /** The web app's origin. */
    readonly siteOrigin: string
    rawBody?: Buffer
    /** The query and the body, as the route's contract parsed them. */
    input?: { query: unknown; body: unknown }
  }
}

export function requestOf(context: ExecutionContext): FastifyRequest {
  return context.switchToHttp().getRequest<FastifyRequest>()
}
