import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { SystemDatabase } from '#platform/database'
import { Diagnoses, ok, type Diagnosis, type Finding } from '#platform/doctor'
import { SecretCipher } from '../infrastructure/secret-cipher.ts'

/** The authenticators' secrets that `APP_SECRET_PREVIOUS` sealed. */
@Diagnoses('secret rotation')
@Injectable()
export class OutdatedSecrets implements Diagnosis {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly cipher: SecretCipher,
  ) {}

  async list(): Promise<{ userId: string; sealedSecret: string; resealed: string }[]> {
    if (!this.config.env.APP_SECRET_PREVIOUS) return []
    const all = await this.system.client.totp.findMany({
      select: { userId: true, sealedSecret: true },
    })
    return all.flatMap((totp) => {
      const resealed = this.cipher.reseal(totp.sealedSecret)
      return resealed ? { ...totp, resealed } : []
    })
  }

  async run(): Promise<Finding[]> {
    if (!this.config.env.APP_SECRET_PREVIOUS) return []
    const { length } = await this.list()
    return [
      ok(
        length > 0
          ? `Authenticators that still need APP_SECRET_PREVIOUS: ${length}. Keep it until the nightly job has encrypted them again.`
          : 'No authenticator needs APP_SECRET_PREVIOUS: unset it once no other finding needs it, and no mail from before the rotation is among the failed jobs.',
      ),
    ]
  }
}
