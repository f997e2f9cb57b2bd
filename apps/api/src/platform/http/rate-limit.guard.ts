import type { FastifyReply } from 'fastify'
import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common'
import type { RateLimit } from '@repo/contracts'
import { networkOf } from '#platform/network'
import { RateLimiter } from '#platform/rate-limit'
import { requestOf } from './request.ts'
import { routeOf } from './route.decorator.ts'

const DEFAULT_LIMIT: RateLimit = { perMinute: 600 }

/** Counts each route's requests per user or API key. Public routes and visitors count by IP address. */
@Injectable()
export class RateLimitGuard implements CanActivate {
  constructor(private readonly limiter: RateLimiter) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { method, path, access, cacheSeconds, rateLimit = DEFAULT_LIMIT } = routeOf(context)
    const { user, ip } = requestOf(context)
    // Each new account would bring a new allowance. What is cached gives nothing away, and an office shares one IP address.
    const known =
      access === 'public' && !cacheSeconds ? undefined : (user?.apiKeyId ?? user?.userId)
    const reply = context.switchToHttp().getResponse<FastifyReply>()
    await this.limiter.spend(
      rateLimit,
      `${method} ${path} ${known ?? networkOf(ip)}`,
      ({ limit, remaining, resetSeconds }) => {
        // The IETF's draft has had both forms, and clients read one or the other.
        reply.headers({
          ratelimit: `"route";r=${remaining};t=${resetSeconds}`,
          'ratelimit-policy': `"route";q=${limit};w=60`,
          'ratelimit-limit': limit,
          'ratelimit-remaining': remaining,
          'ratelimit-reset': resetSeconds,
        })
      },
    )
    return true
  }
}
