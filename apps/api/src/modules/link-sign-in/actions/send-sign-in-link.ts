import { Injectable } from '@nestjs/common'
import { pages, type RequestSignInLinkData } from '@repo/contracts'
import { accountsAt, addLinkToken, lifetimes } from '#modules/identity'
import { Config } from '#platform/config'
import { SystemDatabase } from '#platform/database'
import { Handles } from '#platform/jobs'
import { Mailer } from '#platform/mail'
import { requestCipher, sendSignInLink, type SendSignInLinkData } from '../dto/jobs.ts'

@Handles(sendSignInLink)
@Injectable()
export class SendSignInLink {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly mailer: Mailer,
  ) {}

  run({ sealed }: SendSignInLinkData): Promise<void> {
    const request = JSON.parse(requestCipher(this.config).open(sealed)) as RequestSignInLinkData
    return this.system.transaction(async (tx) => {
      const user = (await accountsAt(tx, request.email)).find(({ disabledAt }) => !disabledAt)
      if (!user) return
      await this.mailer.send(tx, {
        to: user,
        name: 'signInLink',
        values: { minutes: lifetimes.signInLink },
        page: pages.signInLink(await addLinkToken(tx, user, 'signIn'), request.redirect),
      })
    })
  }
}
