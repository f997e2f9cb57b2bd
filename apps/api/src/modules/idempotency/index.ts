export { IdempotencyInterceptor } from './http/idempotency.interceptor.ts'
export { IdempotencyModule } from './idempotency.module.ts'
