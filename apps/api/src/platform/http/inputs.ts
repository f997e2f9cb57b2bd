import { createParamDecorator } from '@nestjs/common'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type * as z from 'zod'
import { siteLinks } from '#platform/i18n'
import { requestOf } from './request.ts'
import { uploadOf } from './upload.ts'

function fromRequest(read: (request: FastifyRequest) => unknown) {
  return createParamDecorator((_, context) => read(requestOf(context)))
}

/** Who is calling: a `Member` on a tenant's routes, a `SignedInUser` on others. */
export const Actor = fromRequest((request) => request.user)

export const Body = fromRequest((request) => request.input?.body)

/** The parsed body, for a Passport strategy. */
export function bodyOf<Schema extends z.ZodType>(
  request: FastifyRequest,
  _route: { body: Schema },
): z.output<Schema> {
  return request.input?.body as z.output<Schema>
}

export const Query = fromRequest((request) => request.input?.query)

export const Param = createParamDecorator((name: string, context) => {
  const value = (requestOf(context).params as Record<string, string>)[name]
  return name.endsWith('Id') ? value?.toLowerCase() : value
})

/** The `Upload` of a route that `takes: 'file'`. */
export const UploadedFile = fromRequest((request) => uploadOf(request.raw))

export const Locale = fromRequest((request) => request.locale)

export const RawBody = fromRequest((request) => request.rawBody ?? Buffer.alloc(0))

export const Site = fromRequest((request) => siteLinks(request.siteOrigin, request.locale))

/** For setting a cookie. The handler still answers by returning. */
export const Reply = createParamDecorator((_, context) =>
  context.switchToHttp().getResponse<FastifyReply>(),
)
