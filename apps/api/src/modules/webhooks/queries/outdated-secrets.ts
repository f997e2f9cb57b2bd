import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
// eslint-disable-next-line guardrails/cross-tenant-door -- APP_SECRET concerns every tenant.
import { SystemDatabase } from '#platform/database'
import { Diagnoses, ok, type Diagnosis, type Finding } from '#platform/doctor'
import { WebhookCipher } from '../infrastructure/webhook-cipher.ts'

/** The endpoints' secrets that `APP_SECRET_PREVIOUS` sealed. */
@Diagnoses('webhook secrets')
@Injectable()
export class OutdatedWebhookSecrets implements Diagnosis {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly cipher: WebhookCipher,
  ) {}

  async list() {
    if (!this.config.env.APP_SECRET_PREVIOUS) return []
    const all = await this.system.client.webhookEndpoint.findMany({
      select: { id: true, sealedSecret: true, sealedPreviousSecret: true },
    })
    return all.flatMap((where) => {
      const data = {
        sealedSecret: this.cipher.reseal(where.sealedSecret),
        sealedPreviousSecret: this.cipher.reseal(where.sealedPreviousSecret ?? ''),
      }
      return Object.values(data).some(Boolean) ? { where, data } : []
    })
  }

  async run(): Promise<Finding[]> {
    const { length } = await this.list()
    return length > 0
      ? [
          ok(
            `Webhook endpoints that still need APP_SECRET_PREVIOUS: ${length}. Keep it until the nightly job has run.`,
          ),
        ]
      : []
  }
}
