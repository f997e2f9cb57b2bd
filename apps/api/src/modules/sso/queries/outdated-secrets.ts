import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { SystemDatabase } from '#platform/database'
import { Diagnoses, ok, type Diagnosis, type Finding } from '#platform/doctor'
import { Oidc } from '../infrastructure/oidc.ts'

/** The OIDC client secrets that `APP_SECRET_PREVIOUS` sealed. */
@Diagnoses('single sign-on secrets')
@Injectable()
export class OutdatedClientSecrets implements Diagnosis {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly oidc: Oidc,
  ) {}

  async list() {
    if (!this.config.env.APP_SECRET_PREVIOUS) return []
    const all = await this.system.client.ssoConnection.findMany({
      select: { tenantId: true, sealedClientSecret: true },
    })
    return all.flatMap((where) => {
      const sealedClientSecret = this.oidc.cipher.reseal(where.sealedClientSecret ?? '')
      return sealedClientSecret ? { where, data: { sealedClientSecret } } : []
    })
  }

  async run(): Promise<Finding[]> {
    const { length } = await this.list()
    return length > 0
      ? [
          ok(
            `Connections that still need APP_SECRET_PREVIOUS: ${length}. Keep it until the nightly job has run.`,
          ),
        ]
      : []
  }
}
