import { generateKeyPairSync, sign } from 'node:crypto'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Providers } from './providers.ts'

const ENTRA = 'https://login.microsoftonline.com/00000000-0000-4000-8000-000000000000/v2.0'
const email = 'user@example.test'
const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })

function signed(claims) {
  const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url')
  const text = `${encode({ alg: 'RS256' })}.${encode(claims)}`
  return `${text}.${sign('sha256', Buffer.from(text), privateKey).toString('base64url')}`
}

/** A whole sign-in, with a stand-in for `fetch` in the issuer's place. Nothing is sent. */
async function verifiedEmailAt(issuer, claims) {
  const responses = {
    'openid-configuration': {
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      jwks_uri: `${issuer}/keys`,
    },
    keys: { keys: [publicKey.export({ format: 'jwk' })] },
  }
  vi.stubGlobal('fetch', async (url) => Response.json(responses[url.split('/').at(-1)]))
  onTestFinished(() => void vi.unstubAllGlobals())
  const client = { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: 'app', OIDC_CLIENT_SECRET: 'secret' }
  const providers = new Providers({ env: { ...client, APP_URL: 'https://app.example.test' } })

  const { checks } = await providers.start('oidc')
  const iat = Math.floor(Date.now() / 1000)
  const standard = { iss: issuer, aud: 'app', sub: 'user', iat, exp: iat + 60, nonce: checks.nonce }
  const id_token = signed({ ...standard, email, ...claims })
  responses.token = { token_type: 'Bearer', access_token: 'access', id_token }
  return (await providers.finish('oidc', `code=1&state=${checks.state}`, checks)).verifiedEmail
}

test.each([true, '1'])('Entra vouches for an email address with xms_edov %j', async (xms_edov) => {
  expect(await verifiedEmailAt(ENTRA, { xms_edov })).toBe(email)
})

test.each([undefined, false, '0', 'false'])(
  'Entra does not vouch for an email address with xms_edov %j',
  async (xms_edov) => {
    expect(await verifiedEmailAt(ENTRA, { xms_edov })).toBeUndefined()
  },
)

test('xms_edov means nothing from any other issuer', async () => {
  const issuer = 'https://login.microsoftonline.com.example.test'
  expect(await verifiedEmailAt(issuer, { xms_edov: true })).toBeUndefined()
})
