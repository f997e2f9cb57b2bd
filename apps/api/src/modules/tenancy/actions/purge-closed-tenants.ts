import { Injectable } from '@nestjs/common'
import { endedStatuses } from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { Handles } from '#platform/jobs'
import { startOfGrace } from '../domain/closing.ts'
import { purgeClosedTenants } from '../dto/jobs.ts'

@Handles(purgeClosedTenants)
@Injectable()
export class PurgeClosedTenants {
  constructor(private readonly system: SystemDatabase) {}

  async run(): Promise<void> {
    await this.system.client.tenant.deleteMany({
      where: {
        deletedAt: { lt: startOfGrace() },
        // While Stripe still bills a tenant, we must be able to tell whose subscription it is.
        subscriptions: { every: { status: { in: [...endedStatuses] } } },
      },
    })
  }
}
