import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'
import { Handles } from '#platform/jobs'
import { resealSecrets } from '../dto/jobs.ts'
import { OutdatedSecrets } from '../queries/outdated-secrets.ts'

/** After `APP_SECRET` is rotated, so that the previous one can be dropped. */
@Handles(resealSecrets)
@Injectable()
export class ResealSecrets {
  constructor(
    private readonly system: SystemDatabase,
    private readonly outdated: OutdatedSecrets,
  ) {}

  async run(): Promise<void> {
    for (const { resealed, ...unchanged } of await this.outdated.list()) {
      await this.system.client.totp.updateMany({
        where: unchanged,
        data: { sealedSecret: resealed },
      })
    }
  }
}
