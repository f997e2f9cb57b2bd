import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto'

const ALGORITHM = 'aes-256-gcm'

/** Encrypts with a key that is derived from the secret for one purpose alone. */
export class Cipher {
  private readonly key: Buffer
  private readonly previous?: Cipher

  /** What the previous secret sealed still opens, so that the secret can be rotated. */
  constructor(secret: string, purpose: string, previousSecret?: string) {
    this.key = Buffer.from(hkdfSync('sha256', secret, '', purpose, 32))
    if (previousSecret) this.previous = new Cipher(previousSecret, purpose)
  }

  seal(text: string): string {
    const nonce = randomBytes(12)
    const cipher = createCipheriv(ALGORITHM, this.key, nonce)
    const sealed = Buffer.concat([cipher.update(text), cipher.final()])
    return Buffer.concat([nonce, cipher.getAuthTag(), sealed]).toString('base64url')
  }

  /** Throws if the text was changed, or sealed with another key. */
  open(text: string): string {
    return this.previous?.tryOpen(text) ?? this.decrypt(text)
  }

  tryOpen(text: string): string | undefined {
    try {
      return this.open(text)
    } catch {
      return undefined
    }
  }

  /** The same text under the present secret, if the previous one sealed it. */
  reseal(text: string): string | undefined {
    const plain = this.previous?.tryOpen(text)
    return plain === undefined ? undefined : this.seal(plain)
  }

  private decrypt(text: string): string {
    const bytes = Buffer.from(text, 'base64url')
    const cipher = createDecipheriv(ALGORITHM, this.key, bytes.subarray(0, 12), {
      authTagLength: 16,
    })
    cipher.setAuthTag(bytes.subarray(12, 28))
    return Buffer.concat([cipher.update(bytes.subarray(28)), cipher.final()]).toString()
  }
}
