import { startTestInbox } from '@repo/local-stack/test-inbox'
import { dnsCache } from 'nodemailer/lib/shared'
import { onTestFinished } from 'vitest'

/** A name that is not loopback's, and that leads there with no DNS query. */
const REMOTE = 'relay.example.test'

/** The server's built-in certificate, which nobody trusts. */
export const withStartTls = { disabledCommands: [] }

/** An SMTP server for one test. It takes `password` from any user, even without TLS. */
export async function startRelay({ password = 'relay/password', ...options } = {}) {
  dnsCache.set(REMOTE, { value: { addresses: ['127.0.0.1'] } })
  const logins = []
  const inbox = await startTestInbox(0, {
    allowInsecureAuth: true,
    onAuth(auth, { secure }, done) {
      logins.push({ isEncrypted: secure })
      if (auth.password === password) done(null, { user: auth.username })
      else done(new Error(`5.7.8 ${auth.password} is not the password`))
    },
    ...options,
  })
  onTestFinished(inbox.stop)
  const { port } = new URL(inbox.url)
  return {
    ...inbox,
    logins,
    loginUrl: (host = REMOTE) => `smtp://user:relay%2Fpassword@${host}:${port}`,
  }
}

/** Answers RCPT TO with this line. */
export function refusing(reply) {
  const error = Object.assign(new Error(reply.slice(4)), { responseCode: parseInt(reply) })
  return { onRcptTo: (_address, _session, done) => done(error) }
}
