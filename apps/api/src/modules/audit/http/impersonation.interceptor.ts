import { Injectable } from '@nestjs/common'
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common'
import { concatMap, type Observable } from 'rxjs'
import { requestOf, routeOf } from '#platform/http'
import { currentOrigin } from '#platform/origin'
import { NoteImpersonatedWrite } from '../actions/note-impersonated-write.ts'

/** Logs every write of an impersonator, also one that emits no event. It runs after OriginInterceptor. */
@Injectable()
export class ImpersonationInterceptor implements NestInterceptor {
  constructor(private readonly noteWrite: NoteImpersonatedWrite) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const { user, params } = requestOf(context)
    const { method, path, access } = routeOf(context)
    if (!user?.impersonation || method === 'GET' || access === 'public') return next.handle()

    const origin = currentOrigin()
    // Only ids are filled in: any other parameter may be a secret.
    const ids = params as Record<string, string>
    const request = `${method} ${path.replace(/:(\w+Id)\b/g, (_, name: string) => String(ids[name]))}`
    const write = { tenantId: user.impersonation.tenantId, userId: user.userId, request }

    return next.handle().pipe(
      concatMap(async (result: unknown) => {
        await this.noteWrite.run(origin, write)
        return result
      }),
    )
  }
}
