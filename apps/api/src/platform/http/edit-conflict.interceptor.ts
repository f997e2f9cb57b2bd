import { Injectable } from '@nestjs/common'
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common'
import { hasETag, takesIfMatch } from '@repo/contracts'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { from, lastValueFrom, tap, type Observable } from 'rxjs'
import { sha256 } from '#platform/crypto'
import { Refusal } from '#platform/errors'
import { Leases } from '#platform/rate-limit'
import { requestOf } from './request.ts'
import { routeOf } from './route.decorator.ts'

/** What decides who is reading, and in which language. */
const READER_HEADERS = /^(cookie|authorization|x-tenant-id|x-locale|accept-language)$/

/**
 * Gives an `ETag` to whatever can be changed, and refuses a change whose `If-Match` is outdated. The
 * present version is that of a GET of the same URL, so a feature needs no code for it.
 */
@Injectable()
export class EditConflictInterceptor implements NestInterceptor {
  constructor(private readonly leases: Leases) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const [route, request] = [routeOf(context), requestOf(context)]
    const reply = context.switchToHttp().getResponse<FastifyReply>()
    const handle = () =>
      hasETag(route)
        ? next
            .handle()
            .pipe(tap((body) => void reply.header('etag', `"${versionOf(JSON.stringify(body))}"`)))
        : next.handle()

    const expected = request.headers['if-match']
    if (!expected || !takesIfMatch(route)) return handle()

    // Of two changes that were made from one version, the second must see the first.
    const params = JSON.stringify(request.params).toLowerCase()
    const name = `edit ${route.path} ${params} ${params === '{}' ? whose(request) : ''}`
    return from(
      this.leases.hold(name, async () => {
        await assertUnchanged(request, expected)
        return lastValueFrom<unknown>(handle())
      }),
    )
  }
}

const versionOf = (json: string) => sha256(json).slice(0, 32)
const whose = ({ user }: FastifyRequest) => String(user?.tenantId ?? user?.userId)

async function assertUnchanged({ server, url, headers, ip }: FastifyRequest, expected: string) {
  const present = await server.inject({
    url,
    remoteAddress: ip,
    headers: Object.fromEntries(
      Object.entries(headers).filter(([name]) => READER_HEADERS.test(name)),
    ),
  })
  if (present.statusCode === 404) throw new Refusal('NOT_FOUND')
  if (present.statusCode === 429) throw new Refusal('RATE_LIMITED', { retryAfterSeconds: 60 })
  if (present.statusCode >= 500) throw new Refusal('SERVICE_UNAVAILABLE')
  if (present.statusCode !== 200) throw new Refusal('FORBIDDEN')

  // A proxy that compresses may make a tag weak, or add to it.
  if (expected.trim() !== '*' && !expected.includes(versionOf(present.body)))
    throw new Refusal('EDIT_CONFLICT')
}
