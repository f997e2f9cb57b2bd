import { Injectable, type OnModuleInit } from '@nestjs/common'
import { AccountParts } from '#modules/identity'
import { emit } from '#platform/events'

@Injectable()
export class KeysOfAccount implements OnModuleInit {
  constructor(private readonly parts: AccountParts) {}

  onModuleInit(): void {
    this.parts.add({
      name: 'apiKeys',
      list: (tx, makerId) => tx.apiKey.findMany({ where: { makerId } }),
      revoke: async (tx, makerId) => {
        for (const { id, tenantId, name } of await tx.apiKey.findMany({ where: { makerId } })) {
          await emit(tx, 'api_key.revoked', { id, name }, { tenantId })
        }
        await tx.apiKey.deleteMany({ where: { makerId } })
      },
    })
  }
}
