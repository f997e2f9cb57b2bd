import { Injectable } from '@nestjs/common'
import { channelKey } from '@repo/contracts'
import { ChangeSettings } from '#modules/layered-settings'
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'
import { UnsubscribeTokens } from '../infrastructure/unsubscribe-tokens.ts'

@Injectable()
export class Unsubscribe {
  constructor(
    private readonly system: SystemDatabase,
    private readonly tokens: UnsubscribeTokens,
    private readonly settings: ChangeSettings,
  ) {}

  async run(token: string): Promise<void> {
    const named = this.tokens.open(token)
    if (!named) throw new Refusal('NOT_FOUND')
    const { id } = await this.system.client.user.findUniqueOrThrow({ where: { id: named.userId } })
    await this.settings.ofUser(id, { [channelKey(named.type, 'mail')]: false })
  }
}
