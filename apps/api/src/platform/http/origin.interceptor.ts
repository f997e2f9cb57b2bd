import { Injectable } from '@nestjs/common'
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common'
import type { Observable } from 'rxjs'
import { withOrigin } from '#platform/origin'
import { requestOf } from './request.ts'
import { routeOf } from './route.decorator.ts'

/** Lets an action record who is calling, without being handed the request. */
@Injectable()
export class OriginInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const { user, ip, locale } = requestOf(context)
    const { access } = routeOf(context)
    const adminId = user?.impersonation?.adminId
    const origin = {
      actorId: adminId ?? user?.userId,
      impersonatedId: adminId && user.userId,
      apiKeyId: user?.apiKeyId,
      tenantId: user?.tenantId,
      byPlatformAdmin: Boolean(adminId) || (typeof access === 'object' && 'admin' in access),
      ipAddress: ip,
      locale,
    }
    return withOrigin(origin, () => next.handle())
  }
}
