import { generateKeyPairSync, hash, randomBytes, sign } from 'node:crypto'
import { isoCBOR } from '@simplewebauthn/server/helpers'
import { expect, test } from 'vitest'
import {
  actingAs,
  ageSessions,
  app,
  browser,
  createPlatformAdmin,
  createUser,
  createUserWithTenant,
  outcome,
  PASSWORD,
  requireCodeOf,
  signedInBy,
} from '#testing'
import { STAND_IN_CODE, useApp, visitor } from '#testing'

useApp({ worker: true, settings: { ADMIN_REQUIRE_MFA: 'true' } })

/** A device in software, which can be made to misbehave. The browser tests use Chromium's. */
function createDevice() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  const { x, y } = publicKey.export({ format: 'jwk' })
  const key = new Map([
    [1, 2],
    [3, -7],
    [-1, 1],
    [-2, Buffer.from(x, 'base64url')],
    [-3, Buffer.from(y, 'base64url')],
  ])
  const rawId = randomBytes(16)
  const id = rawId.toString('base64url')
  const encode = (bytes) => Buffer.from(bytes).toString('base64url')
  const header = (flags) =>
    Buffer.from([...hash('sha256', 'localhost', 'buffer'), flags, 0, 0, 0, 0])
  const wrap = (clientData, response) => ({
    ...{ id, rawId: id, type: 'public-key' },
    response: { clientDataJSON: encode(clientData), ...response },
  })

  return {
    make({ challenge }) {
      const clientData = JSON.stringify({
        type: 'webauthn.create',
        challenge,
        origin: 'http://localhost:3000',
      })
      const authData = Buffer.concat([
        header(0x45),
        Buffer.alloc(16),
        Buffer.from([0, 16]),
        rawId,
        isoCBOR.encode(key),
      ])
      const attestation = new Map([
        ['fmt', 'none'],
        ['attStmt', new Map()],
        ['authData', authData],
      ])
      return wrap(clientData, { attestationObject: encode(isoCBOR.encode(attestation)) })
    },
    use({ challenge, origin = 'http://localhost:3000', flags = 0x05, signer = privateKey }) {
      const clientData = JSON.stringify({ type: 'webauthn.get', challenge, origin })
      const signed = Buffer.concat([header(flags), hash('sha256', clientData, 'buffer')])
      return wrap(clientData, {
        authenticatorData: encode(header(flags)),
        signature: encode(sign('sha256', signed, signer)),
      })
    },
  }
}

const optionsFor = async (user) =>
  (await actingAs(user).post('/auth/passkeys/options')).body.data.options

async function addPasskey(user) {
  const device = createDevice()
  const credential = device.make(await optionsFor(user))
  const { body } = await actingAs(user)
    .post('/auth/passkeys', { name: 'Laptop', credential })
    .expect(201)
  return { device, id: body.data.id }
}

async function answerOf(device, fault = {}) {
  const { options } = (await visitor.post('/auth/passkeys/sign-in/options')).body.data
  return { credential: device.use({ ...options, ...fault }) }
}

test('a passkey signs in, as two factors, and its answer cannot be played again', async () => {
  const user = await createUser()
  const answer = await answerOf((await addPasskey(user)).device)

  const { body } = await visitor.post('/auth/passkeys/sign-in', answer).expect(200)

  expect(body.data).toMatchObject({ user: { id: user.id }, has_second_factor: true })
  expect(outcome(await visitor.post('/auth/passkeys/sign-in', answer))).toBe('409 PASSKEY_REFUSED')
  expect((await actingAs(user).get('/auth/passkeys')).body.data).toMatchObject([
    { name: 'Laptop', last_used_at: expect.any(String) },
  ])
  expect((await app.inbox.waitFor(user.email)).text).toContain('“Laptop”')
})

test.each([
  ['made for another site', { origin: 'https://other.test' }],
  ['whose holder was not checked', { flags: 0x01 }],
  ['to a challenge that was never given', { challenge: 'made-up' }],
  ['whose challenge is a filter', { challenge: { not: '' } }],
  ['with no challenge', { challenge: undefined }],
  [
    'signed by another key',
    { signer: generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey },
  ],
])('an answer %s is refused', async (_, fault) => {
  const { device } = await addPasskey(await createUser())

  const answer = await visitor.post('/auth/passkeys/sign-in', await answerOf(device, fault))

  expect(outcome(answer)).toBe('409 PASSKEY_REFUSED')
})

test.each([{}, { id: 7 }, { id: 'a', rawId: 'a', type: 'public-key', response: null }])(
  '%j is refused as a credential, with no 500',
  async (credential) => {
    const added = await actingAs(await createUser()).post('/auth/passkeys', {
      name: 'A',
      credential,
    })
    const used = await visitor.post('/auth/passkeys/sign-in', { credential })

    expect([added, used].map(outcome)).toEqual(['409 PASSKEY_REFUSED', '409 PASSKEY_REFUSED'])
  },
)

test('a passkey does not get round an authenticator app', async () => {
  const user = await createUser()
  const { device } = await addPasskey(user)
  requireCodeOf(user)
  const tab = browser()

  expect(outcome(await tab.post('/auth/passkeys/sign-in', await answerOf(device)))).toBe(
    '401 SECOND_FACTOR_REQUIRED',
  )
  await tab.post('/auth/second-factor', { code: STAND_IN_CODE }).expect(200)
})

test('adding one takes a verified address and a fresh sign-in, which no other challenge stands in for', async () => {
  const unverified = await createUser({ emailVerifiedAt: null })
  const stale = await createUser()
  await ageSessions(stale, 11)
  const open = (await visitor.post('/auth/passkeys/sign-in/options')).body.data.options

  expect(outcome(await actingAs(unverified).post('/auth/passkeys/options'))).toBe(
    '403 EMAIL_NOT_VERIFIED',
  )
  expect(outcome(await actingAs(stale).post('/auth/passkeys/options'))).toBe(
    '403 FRESH_SIGN_IN_REQUIRED',
  )
  for (const options of [open, await optionsFor(await createUser())]) {
    const answer = await actingAs(stale).post('/auth/passkeys', {
      name: 'A',
      credential: createDevice().make(options),
    })
    expect(outcome(answer)).toBe('409 PASSKEY_REFUSED')
  }
})

test('only its owner removes a passkey, and then it opens nothing', async () => {
  const user = await createUser()
  const { device, id } = await addPasskey(user)

  await actingAs(await createUser())
    .delete(`/auth/passkeys/${id}`)
    .expect(404)
  await actingAs(user).delete(`/auth/passkeys/${id}`).expect(204)

  expect(outcome(await visitor.post('/auth/passkeys/sign-in', await answerOf(device)))).toBe(
    '409 PASSKEY_REFUSED',
  )
})

test('it opens a tenant that requires a second factor, until the last one is removed', async () => {
  const { user, tenant } = await createUserWithTenant()
  const { device, id } = await addPasskey(user)
  await app.system.tenant.update({ where: { id: tenant.id }, data: { requiresSecondFactor: true } })
  const byPasskey = signedInBy(await visitor.post('/auth/passkeys/sign-in', await answerOf(device)))

  expect(outcome(await actingAs(user).get('/tenant'))).toBe('403 TENANT_REQUIRES_SECOND_FACTOR')
  await byPasskey.get('/tenant').expect(200)

  await byPasskey.delete(`/auth/passkeys/${id}`).expect(204)
  expect(outcome(await byPasskey.get('/tenant'))).toBe('403 TENANT_REQUIRES_SECOND_FACTOR')
})

test('a reset of MFA removes it', async () => {
  const user = await createUser()
  const { device } = await addPasskey(user)

  const admin = await createPlatformAdmin()
  await app.system.session.updateMany({
    where: { userId: admin.id },
    data: { hasSecondFactor: true },
  })

  await actingAs(admin)
    .post(`/admin/users/${user.id}/reset-mfa`, { reason: 'Not theirs' })
    .expect(200)

  expect(outcome(await visitor.post('/auth/passkeys/sign-in', await answerOf(device)))).toBe(
    '409 PASSKEY_REFUSED',
  )
})

test('it opens the back office, also after re-authenticating by password, which by itself gets no other factor', async () => {
  const admin = await createPlatformAdmin()
  const { device, id } = await addPasskey(admin)
  const byPassword = actingAs(admin)
  const another = { name: 'Theirs', credential: createDevice().make(await optionsFor(admin)) }

  const tries = [
    await byPassword.post('/auth/totp/setup'),
    await byPassword.post('/auth/passkeys', another),
    await byPassword.delete(`/auth/passkeys/${id}`),
  ]
  expect(tries.map(outcome)).toEqual(Array(3).fill('403 BACK_OFFICE_REQUIRES_SECOND_FACTOR'))

  const person = browser()
  await person.post('/auth/passkeys/sign-in', await answerOf(device)).expect(200)
  await person.post('/auth/login', { email: admin.email, password: PASSWORD }).expect(200)
  await person.get('/admin/users').expect(200)
})
