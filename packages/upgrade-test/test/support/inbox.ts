import { once } from 'node:events'
import { simpleParser } from 'mailparser'
import { SMTPServer } from 'smtp-server'
import { eventually } from './http.ts'
import { ports } from './stack.ts'

/** An SMTP server that outlasts the product's restart. While `isDown`, it turns every mail away. */
export async function startInbox() {
  const received = []
  const inbox = {
    isDown: false,
    to: (email) => received.filter(({ to }) => to.value[0].address === email),
    /** Waits for a mail with a link to that page, and gives the link's token. */
    tokenFor: (email, page) =>
      eventually(() => {
        const link = new RegExp(`${page}\\?token=([\\w-]+)`)
        const mail = inbox.to(email).find(({ text }) => link.test(text))
        if (!mail) throw new Error(`${email} has no mail with a link to ${page}`)
        return link.exec(mail.text)[1]
      }),
    stop: () => new Promise((resolve) => server.close(resolve)),
  }

  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onConnect: (_, done) =>
      done(inbox.isDown ? Object.assign(new Error('Down'), { responseCode: 421 }) : undefined),
    onData: (stream, _, done) =>
      simpleParser(stream).then((mail) => done(null, String(received.push(mail))), done),
  })
  // A product that stops in the middle of a connection is no failure of the inbox.
  server.on('error', () => {})
  await once(server.listen(ports.smtp, '127.0.0.1'), 'listening')
  return inbox
}
