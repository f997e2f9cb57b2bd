import { randomUUID } from 'node:crypto'
import { Injectable } from '@nestjs/common'
import { brand } from '@repo/brand'
import { Config } from '#platform/config'
import type { Transaction } from '#platform/database'
import { Locales, siteLinks, Translator, type MessageValues } from '#platform/i18n'
import { Jobs } from '#platform/jobs'
import { deliverMail, mailCipher } from './deliver-mail.ts'
import { renderMail } from './layout.ts'
import type { OutgoingMail } from './transport.ts'

export interface Mail {
  to: { email: string; locale: string }
  /** Its entry in `mail.json`, which has a `subject`, a `body`, an `action` and a `note`. */
  name: string
  values?: MessageValues
  /** The page of the web app that its button opens. */
  page: string
  /** For optional mail: a POST to this URL turns it off (RFC 8058). */
  unsubscribeUrl?: string
}

@Injectable()
export class Mailer {
  constructor(
    private readonly config: Config,
    private readonly locales: Locales,
    private readonly translator: Translator,
    private readonly jobs: Jobs,
  ) {}

  /** The mail leaves once `tx` commits and the mail server answers, in the recipient's language. */
  async send(tx: Transaction, { to, name, values, page, unsubscribeUrl }: Mail): Promise<void> {
    const locale = this.locales.choose({ saved: to.locale })
    const word = (key: string) =>
      this.translator.translate(locale, key, { product: brand.name, ...values })
    const subject = word(`mail.${name}.subject`)
    const mail: OutgoingMail = {
      id: randomUUID(),
      to: to.email,
      subject,
      headers: unsubscribeUrl
        ? {
            'List-Unsubscribe': `<${unsubscribeUrl}>`,
            'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
          }
        : undefined,
      ...renderMail({
        locale,
        subject,
        body: word(`mail.${name}.body`),
        action: word(`mail.${name}.action`),
        note: word(`mail.${name}.note`),
        linkHint: word('mail.linkHint'),
        url: siteLinks(this.config.env.APP_URL, locale).link(page),
      }),
    }
    const sealed = mailCipher(this.config).seal(JSON.stringify(mail))
    await this.jobs.enqueue(tx, deliverMail, { sealed })
  }
}
