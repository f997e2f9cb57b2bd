import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Jobs } from '#platform/jobs'

@Injectable()
export class RetryJob {
  constructor(
    private readonly system: SystemDatabase,
    private readonly jobs: Jobs,
  ) {}

  run(id: string): Promise<void> {
    return this.system.transaction(async (tx) => {
      const name = await this.jobs.retry(tx, id)
      if (!name) throw new Refusal('NOT_FOUND')
      await emit(tx, 'job.retried', { id, name })
    })
  }
}
