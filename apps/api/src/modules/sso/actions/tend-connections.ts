import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'
import { emit } from '#platform/events'
import { Handles } from '#platform/jobs'
import { tendConnections } from '../dto/jobs.ts'
import { OutdatedClientSecrets } from '../queries/outdated-secrets.ts'

const DAY_MS = 86_400_000
const WARN_AT_DAYS = [1, 7, 30]

/** Warns of certificates that are running out, drops old attempts, and encrypts again what `APP_SECRET_PREVIOUS` sealed. */
@Handles(tendConnections)
@Injectable()
export class TendConnections {
  constructor(
    private readonly system: SystemDatabase,
    private readonly outdated: OutdatedClientSecrets,
  ) {}

  async run(): Promise<void> {
    const { ssoAttempt, ssoConnection } = this.system.client
    await ssoAttempt.deleteMany({ where: { expiresAt: { lt: new Date() } } })
    for (const { where, data } of await this.outdated.list())
      await ssoConnection.updateMany({ where, data })

    const inDays = (days: number) => new Date(Date.now() + days * DAY_MS)
    const ending = await ssoConnection.findMany({
      where: { expiresAt: { gt: new Date(), lt: inDays(30) }, tenant: { deletedAt: null } },
    })
    for (const { tenantId, expiresAt } of ending) {
      const days = WARN_AT_DAYS.find((one) => Number(expiresAt) < inDays(one).getTime())
      if (days && expiresAt)
        await this.system.transaction((tx) =>
          emit(tx, 'sso.certificate_expiring', { days, expiresAt }, { tenantId }),
        )
    }
  }
}
