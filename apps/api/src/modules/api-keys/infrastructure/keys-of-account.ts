import { Injectable, type OnModuleInit } from '@nestjs/common'
import { AccountParts } from '#modules/identity'

@Injectable()
export class KeysOfAccount implements OnModuleInit {
  constructor(private readonly parts: AccountParts) {}

  onModuleInit(): void {
    this.parts.add({
      name: 'apiKeys',
      list: (tx, makerId) => tx.apiKey.findMany({ where: { makerId } }),
    })
  }
}
