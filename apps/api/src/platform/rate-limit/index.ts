export { Leases } from './leases.ts'
export { RateLimiter, type Limit } from './rate-limiter.ts'
