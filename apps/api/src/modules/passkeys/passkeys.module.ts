import { Module } from '@nestjs/common'
import { IdentityModule } from '#modules/identity'
import { AddPasskey } from './actions/add-passkey.ts'
import { CheckPasskey } from './actions/check-passkey.ts'
import { RemovePasskey } from './actions/remove-passkey.ts'
import { RevokePasskeys } from './actions/revoke-passkeys.ts'
import { StartAddingPasskey } from './actions/start-adding-passkey.ts'
import { PasskeyStrategy } from './http/passkey.strategy.ts'
import { PasskeysController } from './http/passkeys.controller.ts'
import { Ceremonies } from './infrastructure/ceremonies.ts'
import { ListPasskeys } from './queries/list-passkeys.ts'

@Module({
  imports: [IdentityModule],
  controllers: [PasskeysController],
  providers: [
    AddPasskey,
    Ceremonies,
    CheckPasskey,
    ListPasskeys,
    PasskeyStrategy,
    RemovePasskey,
    RevokePasskeys,
    StartAddingPasskey,
  ],
})
export class PasskeysModule {}
