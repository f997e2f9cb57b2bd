import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { Cipher } from '#platform/crypto'

@Injectable()
export class SecretCipher extends Cipher {
  constructor(config: Config) {
    super(config.env.APP_SECRET, 'totp', config.env.APP_SECRET_PREVIOUS)
  }
}
