import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'
import { Handles } from '#platform/jobs'
import { KEPT_FOR_MS } from '../domain/fingerprint.ts'
import { pruneRequests } from '../dto/jobs.ts'

@Handles(pruneRequests)
@Injectable()
export class PruneRequests {
  constructor(private readonly system: SystemDatabase) {}

  async run(): Promise<void> {
    const createdAt = { lt: new Date(Date.now() - KEPT_FOR_MS) }
    await this.system.client.idempotentRequest.deleteMany({ where: { createdAt } })
  }
}
