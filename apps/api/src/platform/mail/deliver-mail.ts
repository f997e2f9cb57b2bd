import { Injectable } from '@nestjs/common'
import * as z from 'zod'
import { Config } from '#platform/config'
import { Cipher } from '#platform/crypto'
import { defineJob, Handles, type JobData } from '#platform/jobs'
import { MailTransport, type OutgoingMail } from './transport.ts'

/** The whole mail is encrypted, since its link is as good as a password. */
export const deliverMail = defineJob({
  name: 'platform.deliver-mail',
  data: z.object({ sealed: z.string() }),
})

export function mailCipher(config: Config): Cipher {
  return new Cipher(config.env.APP_SECRET, 'mail', config.env.APP_SECRET_PREVIOUS)
}

@Handles(deliverMail)
@Injectable()
export class DeliverMail {
  constructor(
    private readonly config: Config,
    private readonly transport: MailTransport,
  ) {}

  run({ sealed }: JobData<typeof deliverMail>): Promise<void> {
    return this.transport.send(JSON.parse(mailCipher(this.config).open(sealed)) as OutgoingMail)
  }
}
