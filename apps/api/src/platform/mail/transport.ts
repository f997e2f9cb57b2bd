import { Injectable } from '@nestjs/common'
import { brand } from '@repo/brand'
import { createTransport, type NodemailerError } from 'nodemailer'
import { Config } from '#platform/config'
import { Log } from '#platform/logging'
import { isMissingMailbox } from './missing-mailbox.ts'
import { NO_TLS_REMEDY, smtpOptions } from './smtp-options.ts'

export interface OutgoingMail {
  /** The same on every try, so that an inbox can drop a mail that was delivered twice. */
  id: string
  to: string
  subject: string
  html: string
  text: string
  headers?: Record<string, string>
}

export abstract class MailTransport {
  /** Throws if trying again later may help. */
  abstract send(mail: OutgoingMail): Promise<void>
}

@Injectable()
export class SmtpTransport implements MailTransport {
  private readonly smtp
  private readonly domain: string

  constructor(
    config: Config,
    private readonly log: Log,
  ) {
    this.domain = new URL(config.env.APP_URL).hostname
    this.smtp = createTransport(smtpOptions(config), {
      from: config.env.MAIL_FROM ?? { name: brand.name, address: `no-reply@${this.domain}` },
    })
  }

  async send(mail: OutgoingMail): Promise<void> {
    await this.deliver(mail).catch((err: unknown) => {
      if (!isMissingMailbox(err)) throw err
      this.log.warn({ err, mail_id: mail.id }, 'The mail server refused a recipient for good')
    })
  }

  /** Throws on any refusal. */
  async deliver({ id, to, ...content }: OutgoingMail): Promise<void> {
    try {
      const messageId = `<${id}@${this.domain}>`
      await this.smtp.sendMail({ ...content, to: { name: '', address: to }, messageId })
    } catch (cause) {
      const { command, response, message } = cause as NodemailerError
      if (command !== 'STARTTLS' || !response) throw cause
      throw new Error(`${message}; ${NO_TLS_REMEDY}`, { cause })
    }
  }
}
