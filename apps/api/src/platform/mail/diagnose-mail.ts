import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import type { Socket } from 'node:net'
import { promisify } from 'node:util'
import { Injectable } from '@nestjs/common'
import { brand } from '@repo/brand'
import type { NodemailerError } from 'nodemailer'
import SMTPConnection from 'nodemailer/lib/smtp-connection'
import { Config } from '#platform/config'
import { Diagnoses, judgeEncryption, ok, reasonOf, wrong } from '#platform/doctor'
import type { Diagnosis, DoctorOptions, Finding } from '#platform/doctor'
import { NO_TLS_REMEDY, smtpOptions } from './smtp-options.ts'
import { MailTransport, SmtpTransport } from './transport.ts'

@Diagnoses('mail')
@Injectable()
export class DiagnoseMail implements Diagnosis {
  constructor(
    private readonly config: Config,
    private readonly transport: MailTransport,
  ) {}

  async run({ sendTo }: DoctorOptions): Promise<Finding[]> {
    const findings = this.transport instanceof SmtpTransport ? await this.checkRelay() : []
    return sendTo ? [...findings, await this.send(sendTo)] : findings
  }

  private async checkRelay(): Promise<Finding[]> {
    const options = smtpOptions(this.config)
    const smtp = new SMTPConnection(options)
    const relay = `The relay at ${smtp.host}:${smtp.port}`
    const failure = once(smtp, 'error').then(([error]) => Promise.reject(error as Error))
    const findings: Finding[] = []
    try {
      await Promise.race([promisify(smtp.connect.bind(smtp))(), failure])
      const remedy = 'use its port for TLS or STARTTLS, and leave tls.rejectUnauthorized on'
      findings.push(judgeEncryption(`${relay} responds`, smtp._socket as Socket, remedy))
      if (options.auth && smtp.allowsAuth) {
        await Promise.race([promisify(smtp.login.bind(smtp))(options.auth), failure])
        findings.push(ok(`${relay} accepts the login.`))
      } else if (options.auth) {
        findings.push(wrong(`${relay} offers no login: check the port, or remove the credentials.`))
      }
    } catch (error) {
      findings.push(wrong(`${relay} cannot be used (${reasonOf(error)}): ${remedyFor(error)}.`))
    } finally {
      smtp.close()
    }
    return findings
  }

  /** Straight to the relay, so that it needs no database and no worker. */
  private async send(to: string): Promise<Finding> {
    const text = `The doctor command of ${brand.name} sent this to test mail delivery.`
    const mail = { id: randomUUID(), to, subject: `${brand.name}: test mail`, text, html: text }
    const { transport } = this
    try {
      await (transport instanceof SmtpTransport ? transport.deliver(mail) : transport.send(mail))
      return ok(`A test mail to ${to} was accepted: check that it arrives, and not as spam.`)
    } catch (error) {
      return wrong(
        `A test mail to ${to} was not sent (${reasonOf(error)}): check that email address, and that the relay lets SMTP_URL’s user send as MAIL_FROM.`,
      )
    }
  }
}

function remedyFor(error: unknown): string {
  const { code, command, response, message } = error as NodemailerError
  if (code === 'EAUTH') return 'check the user and password in SMTP_URL, and percent-encode them'
  if (command === 'STARTTLS' && response) return NO_TLS_REMEDY
  if (/certificate/i.test(message)) {
    return 'use the host name on its TLS certificate, and name a private CA’s file in NODE_EXTRA_CA_CERTS'
  }
  return 'check SMTP_URL’s host and port, where smtps:// is for TLS (465) and smtp:// for STARTTLS (587), and that no firewall blocks it'
}
