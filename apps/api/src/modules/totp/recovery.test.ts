import { spawnSync } from 'node:child_process'
import { Secret, TOTP } from 'otpauth'
import { expect, test } from 'vitest'
import { Cipher } from '#platform/crypto'
import { Jobs } from '#platform/jobs'
import { actingAs, app, createPlatformAdmin, createUser, outcome, PASSWORD } from '#testing'
import { testSettings, useApp, visitor } from '#testing'
import { deliverMail } from '../../platform/mail/deliver-mail.ts'
import { ResealSecrets } from './actions/reseal-secrets.ts'
import { OutdatedSecrets } from './queries/outdated-secrets.ts'

const APP_SECRET_PREVIOUS = 'the-secret-before-it-was-rotated-once'

useApp({ worker: true, settings: { APP_SECRET_PREVIOUS } })

/** Set up before the secret was rotated. */
async function withAuthenticator(user) {
  const secret = new Secret().base32
  const sealedSecret = new Cipher(APP_SECRET_PREVIOUS, 'totp').seal(secret)
  await app.system.totp.create({ data: { userId: user.id, sealedSecret, enabledAt: new Date() } })
  return { ...user, secret }
}

const login = async ({ email }, code?) =>
  outcome(await visitor.post('/auth/login', { email, password: PASSWORD, code }))

async function openedByPresentSecret({ id }) {
  const { sealedSecret } = await app.system.totp.findUnique({ where: { userId: id } })
  return new Cipher(testSettings.APP_SECRET, 'totp').tryOpen(sealedSecret)
}

test('an authenticator outlives a rotation, and is encrypted again when it is used or at night', async () => {
  const [active, idle] = [
    await withAuthenticator(await createUser()),
    await withAuthenticator(await createUser()),
  ]
  const finding = async () => (await app.nest.get(OutdatedSecrets).run())[0].text

  expect(await login(active, new TOTP({ secret: active.secret }).generate())).toBe('200')
  expect(await openedByPresentSecret(active)).toBe(active.secret)
  expect(await finding()).toContain('still need APP_SECRET_PREVIOUS: 1.')

  await app.nest.get(ResealSecrets).run()
  expect(await openedByPresentSecret(idle)).toBe(idle.secret)
  expect(await finding()).toContain('unset it')
})

test('so does queued mail', async () => {
  const mail = { id: 'queued', to: 'queued@example.test', subject: 'Before', text: 'A', html: 'A' }
  const sealed = new Cipher(APP_SECRET_PREVIOUS, 'mail').seal(JSON.stringify(mail))

  await app.nest.get(Jobs).enqueue(app.system, deliverMail, { sealed })

  expect((await app.inbox.waitFor(mail.to)).subject).toBe('Before')
})

test('an admin resets a second factor, which ends the sessions, is logged and is mailed', async () => {
  const [admin, user] = [await createPlatformAdmin(), await withAuthenticator(await createUser())]
  const reset = ({ id }) =>
    actingAs(admin).post(`/admin/users/${id}/reset-mfa`, { reason: 'Lost phone' })
  expect(await login(user)).toBe('401 SECOND_FACTOR_REQUIRED')

  await reset(user).expect(200)

  await actingAs(user).get('/auth/me').expect(401)
  expect(await login(user)).toBe('200')
  expect((await app.inbox.waitFor(user.email)).subject).toContain('has been reset')
  expect((await actingAs(admin).get('/admin/audit-log')).body.data[0]).toMatchObject({
    ...{ action: 'user.mfa_reset', details: { reason: 'Lost phone' } },
    ...{ actor: { id: admin.id }, target: { id: user.id } },
  })
  expect(outcome(await reset(admin))).toBe('409 CANNOT_CHANGE_SELF')
})

test('admin:reset-mfa does the same for the last admin', async () => {
  const admin = await withAuthenticator(await createPlatformAdmin())
  const args = ['admin:reset-mfa', '--email', admin.email.toUpperCase(), '--reason', 'Lost phone']

  const { status, stderr } = spawnSync(process.execPath, ['scripts/from-source/run.ts', ...args], {
    env: { ...testSettings, DATABASE_URL: app.config.env.DATABASE_URL },
    encoding: 'utf8',
  })

  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  expect(await login(admin)).toBe('200')
  expect((await app.inbox.waitFor(admin.email)).subject).toContain('has been reset')
  expect(
    await app.system.auditEntry.count({ where: { action: 'user.mfa_reset', targetId: admin.id } }),
  ).toBe(1)
})
