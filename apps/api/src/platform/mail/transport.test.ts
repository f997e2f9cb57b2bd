import { expect, test } from 'vitest'
import { loadConfig } from '#platform/config'
import { createLog } from '#platform/logging'
import { testSettings } from '#testing'
import { refusing, startRelay, withStartTls } from '../../../test/support/relay.ts'
import { SmtpTransport } from './transport.ts'

function send(SMTP_URL, settings = {}) {
  const config = loadConfig({ ...testSettings, SMTP_URL, LOG_LEVEL: 'silent', ...settings })
  const mail = { id: 'id', to: 'sender@example.test', subject: 'Hello', html: 'Hi', text: 'Hi' }
  return new SmtpTransport(config, createLog(config)).send(mail)
}

test.each([
  '550 5.1.1 <sender@example.test>: Recipient address rejected: User unknown in relay recipient table',
  '550 5.1.10 RESOLVER.ADR.RecipientNotFound',
  '553 5.1.3 The recipient address is not valid',
  '550 5.1.2 Host unknown',
  '550 No such user here',
  '550 sorry, no mailbox here by that name (#5.1.1)',
  '501 <a@>: domain missing or malformed',
])('a mail is dropped after "%s"', async (reply) => {
  const relay = await startRelay(refusing(reply))

  await expect(send(relay.url)).resolves.toBeUndefined()
})

test.each([
  '553 5.7.1 <no-reply@example.test>: Sender address rejected: not owned by user',
  '550 5.7.1 Relaying denied',
  '550 5.7.1 Unknown user or password',
  '550 5.1.0 <no-reply@example.test>: Sender address rejected: User unknown',
  '550 5.1.1 Sender does not exist',
  '553 5.1.8 Domain of the address does not exist',
  '501 5.5.2 Helo command rejected: Invalid name',
  '550 relay not permitted',
  '550 Sender verify failed: no such user',
  '551 Authentication required',
  '450 4.1.1 User unknown',
])('a mail fails, to be tried again, after "%s"', async (reply) => {
  const relay = await startRelay(refusing(reply))

  await expect(send(relay.url)).rejects.toThrow(reply)
})

test('a password is not sent to a relay that offers no TLS', async () => {
  const relay = await startRelay()

  await expect(send(relay.loginUrl())).rejects.toThrow(/STARTTLS.*requireTLS=false/)
  expect(relay.logins).toEqual([])
})

test('a password is sent after STARTTLS, and only past a certificate that is accepted', async () => {
  const relay = await startRelay(withStartTls)

  await expect(send(relay.loginUrl())).rejects.toThrow(/certificate/)
  await send(`${relay.loginUrl()}?tls.rejectUnauthorized=false`)

  expect(relay.logins).toEqual([{ isEncrypted: true }])
  expect(relay.received).toHaveLength(1)
})

test.each([
  ['on loopback', (relay) => relay.loginUrl('127.0.0.1')],
  ['with requireTLS=false', (relay) => `${relay.loginUrl()}?requireTLS=false`],
  ['with ignoreTLS=true', (relay) => `${relay.loginUrl()}?ignoreTLS=true`],
  ['with no credentials', (relay) => relay.loginUrl().replace(/user:.*@/, '')],
])('a relay without TLS works %s', async (_, urlOf) => {
  const relay = await startRelay()

  await send(urlOf(relay))

  expect(relay.received).toHaveLength(1)
})

test.each([
  ['https://app.example.test', '', 'app.example.test'],
  ['https://192.0.2.1', '', '[192.0.2.1]'],
  ['https://[2001:db8::1]', '', '[ipv6:2001:db8::1]'],
  ['https://app.example.test', '?name=mail.example.test', 'mail.example.test'],
])('the product at %s, with SMTP_URL%s, greets as %s', async (APP_URL, parameters, name) => {
  const greetings = []
  const relay = await startRelay({
    onMailFrom(_address, { hostNameAppearsAs }, done) {
      greetings.push(hostNameAppearsAs)
      done()
    },
  })

  await send(relay.url + parameters, { APP_URL, MAIL_FROM: 'team@example.test' })

  expect(greetings).toEqual([name])
})
