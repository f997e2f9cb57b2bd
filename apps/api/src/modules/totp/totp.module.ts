import { Module } from '@nestjs/common'
import { IdentityModule } from '#modules/identity'
import { DisableTotp } from './actions/disable-totp.ts'
import { EnableTotp } from './actions/enable-totp.ts'
import { ReplaceRecoveryCodes } from './actions/replace-recovery-codes.ts'
import { ResealSecrets } from './actions/reseal-secrets.ts'
import { RevokeTotp } from './actions/revoke-totp.ts'
import { SpendCode } from './actions/spend-code.ts'
import { StartTotpSetup } from './actions/start-totp-setup.ts'
import { TotpController } from './http/totp.controller.ts'
import { SecretCipher } from './infrastructure/secret-cipher.ts'
import { TotpFactor } from './infrastructure/totp-factor.ts'
import { GetTotpStatus } from './queries/get-totp-status.ts'
import { OutdatedSecrets } from './queries/outdated-secrets.ts'

@Module({
  imports: [IdentityModule],
  controllers: [TotpController],
  providers: [
    DisableTotp,
    EnableTotp,
    GetTotpStatus,
    OutdatedSecrets,
    ReplaceRecoveryCodes,
    ResealSecrets,
    RevokeTotp,
    SecretCipher,
    SpendCode,
    StartTotpSetup,
    TotpFactor,
  ],
})
export class TotpModule {}
