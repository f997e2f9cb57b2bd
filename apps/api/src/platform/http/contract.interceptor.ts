import { Injectable } from '@nestjs/common'
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common'
import { encodeResponse, fromWire, id, isStorable, pathToWire, validate } from '@repo/contracts'
import type { Download, RouteDefinition } from '@repo/contracts'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { concatMap, type Observable } from 'rxjs'
import type * as z from 'zod'
import { Refusal, ValidationFailed } from '#platform/errors'
import { Translator } from '#platform/i18n'
import { answerFromCache } from './cacheable.ts'
import { sendDownload } from './download.ts'
import { requestOf } from './request.ts'
import { routeOf } from './route.decorator.ts'

/** Holds both directions of a request to its contract. It runs after the guards. */
@Injectable()
export class ContractInterceptor implements NestInterceptor {
  constructor(private readonly translator: Translator) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const route = routeOf(context)
    const request = requestOf(context)
    assertFindable(request.params as Record<string, string>)
    request.input = {
      query: route.query && this.parse(request, route.query, request.query),
      body: route.body && this.parse(request, route.body, request.body ?? {}),
    }
    const reply = context.switchToHttp().getResponse<FastifyReply>()
    return next
      .handle()
      .pipe(concatMap((result: unknown) => Promise.resolve(answer(reply, route, result))))
  }

  private parse(request: FastifyRequest, schema: z.ZodType, json: unknown): unknown {
    const { data, errors } = validate(schema, fromWire(schema, json), ({ key, values }) =>
      this.translator.translate(request.locale, `validation.${key}`, values),
    )
    if (!errors) return data
    const onWire = Object.entries(errors).map(
      ([path, messages]) => [pathToWire(schema, path) || 'body', messages] as const,
    )
    throw new ValidationFailed(Object.fromEntries(onWire))
  }
}

function answer(reply: FastifyReply, route: RouteDefinition, result: unknown): unknown {
  if (route.cacheSeconds) return answerFromCache(reply, route, result)
  if (!route.response.contentType) return encodeResponse(route.response, result)
  return sendDownload(reply, result as Download, route.response.contentType)
}

/** A parameter that no row could have is not looked up. */
function assertFindable(params: Record<string, string>): void {
  for (const [name, value] of Object.entries(params)) {
    const isPossible = name.endsWith('Id')
      ? id.safeParse(value).data === value.toLowerCase()
      : isStorable(value)
    if (!isPossible) throw new Refusal('NOT_FOUND')
  }
}
