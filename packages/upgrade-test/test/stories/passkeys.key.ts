import { generateKeyPairSync, hash, randomBytes, sign } from 'node:crypto'
import { origin } from '../support/stack.ts'

const USER_VERIFIED = 0x05
const HAS_CREDENTIAL = 0x40

const sha256 = (data) => hash('sha256', data, 'buffer')
const encode = (bytes) => Buffer.from(bytes).toString('base64url')
const hex = (digits) => Buffer.from(digits, 'hex')
const cborText = (text) => Buffer.of(0x60 + text.length, ...Buffer.from(text))
const cborBytes = (bytes) => Buffer.of(0x58, bytes.length, ...bytes)
const clientData = (type, challenge) => JSON.stringify({ type, challenge, origin })
const header = (flags) => Buffer.of(...sha256(new URL(origin).hostname), flags, 0, 0, 0, 0)

/** A WebAuthn authenticator with one ES256 key, no attestation and no counter. */
export function securityKey() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  const id = randomBytes(16)
  let userHandle

  const credential = (data, response) => ({
    id: encode(id),
    rawId: encode(id),
    type: 'public-key',
    clientExtensionResults: {},
    response: { clientDataJSON: encode(data), ...response },
  })

  return {
    create({ challenge, user }) {
      userHandle = user.id
      const { x, y } = publicKey.export({ format: 'jwk' })
      const point = [x, y].map((coordinate) => cborBytes(Buffer.from(coordinate, 'base64url')))
      // A COSE map of five: the key's type, algorithm and curve, then x and y.
      const key = Buffer.concat([hex('a501020326200121'), point[0], hex('22'), point[1]])
      const authData = Buffer.concat([
        header(USER_VERIFIED | HAS_CREDENTIAL),
        Buffer.alloc(16),
        Buffer.of(0, id.length, ...id),
        key,
      ])
      // { fmt: 'none', attStmt: {}, authData }
      const attestation = Buffer.concat([
        hex('a3'),
        ...['fmt', 'none', 'attStmt'].map(cborText),
        hex('a0'),
        cborText('authData'),
        cborBytes(authData),
      ])
      return credential(clientData('webauthn.create', challenge), {
        attestationObject: encode(attestation),
      })
    },
    get({ challenge }) {
      const data = clientData('webauthn.get', challenge)
      const signed = Buffer.concat([header(USER_VERIFIED), sha256(data)])
      return credential(data, {
        authenticatorData: encode(header(USER_VERIFIED)),
        signature: encode(sign('sha256', signed, privateKey)),
        userHandle,
      })
    },
  }
}
