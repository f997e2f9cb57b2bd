import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { simpleParser, type ParsedMail } from 'mailparser'
import { SMTPServer, type SMTPServerOptions } from 'smtp-server'
import { LOOPBACK } from './ports.ts'

export interface ReceivedMail extends ParsedMail {
  recipients: string[]
  /** Where its button leads, and the token in that address. */
  link: string
  token: string | null
}

/** A real SMTP server on loopback that keeps what it receives. */
export async function startTestInbox(port = 0, options: SMTPServerOptions = {}) {
  const received: ReceivedMail[] = []
  const refusals = { connection: false, recipients: new Set<string>() }
  const refuse = (responseCode: number, text: string) =>
    Object.assign(new Error(text), { responseCode })

  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onConnect: (_, done) => {
      done(refusals.connection ? refuse(421, 'Refused') : undefined)
    },
    onRcptTo: ({ address }, _, done) => {
      done(refusals.recipients.has(address) ? refuse(550, '5.1.1 No such user') : undefined)
    },
    onData(stream, { envelope }, done) {
      simpleParser(stream).then((mail) => {
        const link = /^http\S+/m.exec(mail.text ?? '')?.[0] ?? ''
        const token = URL.parse(link)?.searchParams.get('token') ?? null
        received.push({ ...mail, link, token, recipients: envelope.rcptTo.map((to) => to.address) })
        done()
      }, done)
    },
    ...options,
  })
  // A sender that is cut off in the middle of a mail is no failure of the inbox.
  server.on('error', () => {})
  await once(server.listen(port, LOOPBACK), 'listening')

  return {
    url: `smtp://${LOOPBACK}:${(server.server.address() as AddressInfo).port}`,
    refusals,
    received,
    to: (email: string) => received.filter(({ recipients }) => recipients.includes(email)),
    stop: () =>
      new Promise<void>((resolve) => {
        server.close(resolve)
      }),
  }
}
