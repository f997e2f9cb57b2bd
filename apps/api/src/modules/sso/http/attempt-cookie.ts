import { Injectable } from '@nestjs/common'
import { SealedCookie } from '#modules/identity'
import { Config } from '#platform/config'
import { ATTEMPT_MINUTES } from '../actions/start-attempt.ts'

/** The state of the attempt that this browser began. */
@Injectable()
export class AttemptCookie extends SealedCookie<string> {
  constructor(config: Config) {
    super(config, 'sso-attempt', ATTEMPT_MINUTES)
  }
}
