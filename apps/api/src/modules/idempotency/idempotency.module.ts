import { Module } from '@nestjs/common'
import { PruneRequests } from './actions/prune-requests.ts'
import { RunOnce } from './actions/run-once.ts'
import { IdempotencyInterceptor } from './http/idempotency.interceptor.ts'

@Module({
  providers: [IdempotencyInterceptor, PruneRequests, RunOnce],
  exports: [IdempotencyInterceptor],
})
export class IdempotencyModule {}
