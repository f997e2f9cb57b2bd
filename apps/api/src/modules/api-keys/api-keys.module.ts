import { Module } from '@nestjs/common'
import { IdentityModule } from '#modules/identity'
import { CreateApiKey } from './actions/create-api-key.ts'
import { RevokeApiKey } from './actions/revoke-api-key.ts'
import { RevokeMadeKeys } from './actions/revoke-made-keys.ts'
import { UseApiKey } from './actions/use-api-key.ts'
import { ApiKeyStrategy } from './http/api-key.strategy.ts'
import { ApiKeysController } from './http/api-keys.controller.ts'
import { KeysOfAccount } from './infrastructure/keys-of-account.ts'
import { ListApiKeys } from './queries/list-api-keys.ts'

@Module({
  imports: [IdentityModule],
  controllers: [ApiKeysController],
  providers: [
    ApiKeyStrategy,
    CreateApiKey,
    KeysOfAccount,
    ListApiKeys,
    RevokeApiKey,
    RevokeMadeKeys,
    UseApiKey,
  ],
})
export class ApiKeysModule {}
