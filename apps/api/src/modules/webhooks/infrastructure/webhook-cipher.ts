import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { Cipher } from '#platform/crypto'

@Injectable()
export class WebhookCipher extends Cipher {
  constructor(config: Config) {
    super(config.env.APP_SECRET, 'webhooks', config.env.APP_SECRET_PREVIOUS)
  }
}
