export { RateLimiter, type Limit } from './rate-limiter.ts'
