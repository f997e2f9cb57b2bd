import { Injectable } from '@nestjs/common'
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common'
import { fromWire, takesIdempotencyKey, type RouteDefinition } from '@repo/contracts'
import type { FastifyReply } from 'fastify'
import { from, lastValueFrom, map, type Observable } from 'rxjs'
import { Member } from '#modules/tenancy'
import { InvalidInput } from '#platform/errors'
import { requestOf, routeOf } from '#platform/http'
import { RunOnce } from '../actions/run-once.ts'

const MAX_KEY_LENGTH = 255

/** Gives a repeated `Idempotency-Key` the first response again. It wraps ContractInterceptor, whose output it stores. */
@Injectable()
export class IdempotencyInterceptor implements NestInterceptor {
  constructor(private readonly once: RunOnce) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const [route, { user, headers, params, query, body }] = [routeOf(context), requestOf(context)]
    const key = headers['idempotency-key']?.toString()
    if (
      !key ||
      !takesIdempotencyKey(route) ||
      route.response.contentType ||
      !(user instanceof Member)
    ) {
      return next.handle()
    }
    if (key.length > MAX_KEY_LENGTH) {
      throw new InvalidInput('idempotencyKey', 'validation.tooLong', { max: MAX_KEY_LENGTH })
    }

    const reply = context.switchToHttp().getResponse<FastifyReply>()
    const request = { path: route.path, params, query, body: parsed(route, body) }
    return from(
      this.once.run(user, { key, request }, () => lastValueFrom<unknown>(next.handle())),
    ).pipe(
      map(({ isReplay, response }) => {
        if (isReplay) reply.header('idempotent-replayed', 'true')
        return response
      }),
    )
  }
}

/** As its contract reads it, which also bounds its depth. One that fails is left for ContractInterceptor to refuse. */
function parsed({ body: schema }: RouteDefinition, json: unknown): unknown {
  return schema?.safeParse(fromWire(schema, json ?? {})).data
}
