import { Injectable } from '@nestjs/common'
import type { Member } from '#modules/tenancy'
import { Config } from '#platform/config'
import { eventsFor } from '../domain/endpoint.ts'

export const LOCAL_RECEIVER = '/api/dev/webhooks'

@Injectable()
export class ListEvents {
  constructor(private readonly config: Config) {}

  run(actor: Member): Promise<{ events: string[]; localReceiverUrl: string | null }> {
    const { isLocal, env } = this.config
    return Promise.resolve({
      events: eventsFor(actor),
      localReceiverUrl: isLocal ? env.APP_URL + LOCAL_RECEIVER : null,
    })
  }
}
