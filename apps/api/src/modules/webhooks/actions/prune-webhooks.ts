import { Injectable } from '@nestjs/common'
// eslint-disable-next-line guardrails/cross-tenant-door -- Retention and APP_SECRET concern every tenant.
import { SystemDatabase } from '#platform/database'
import { Handles } from '#platform/jobs'
import { DAY_MS } from '../domain/schedule.ts'
import { pruneWebhooks } from '../dto/jobs.ts'
import { OutdatedWebhookSecrets } from '../queries/outdated-secrets.ts'

const KEPT_DAYS = 30

/** Drops old deliveries and former secrets, and encrypts again what `APP_SECRET_PREVIOUS` sealed. */
@Handles(pruneWebhooks)
@Injectable()
export class PruneWebhooks {
  constructor(
    private readonly system: SystemDatabase,
    private readonly outdated: OutdatedWebhookSecrets,
  ) {}

  async run(): Promise<void> {
    const { webhookDelivery, webhookEndpoint } = this.system.client
    const before = (days: number) => ({ lt: new Date(Date.now() - days * DAY_MS) })
    await webhookDelivery.deleteMany({ where: { createdAt: before(KEPT_DAYS) } })
    await webhookEndpoint.updateMany({
      where: { rotatedAt: before(1) },
      data: { sealedPreviousSecret: null, rotatedAt: null },
    })
    for (const { where, data } of await this.outdated.list())
      await webhookEndpoint.updateMany({ where, data })
  }
}
