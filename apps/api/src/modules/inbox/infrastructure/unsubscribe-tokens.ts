import { Injectable } from '@nestjs/common'
import { encodeRequest, routes } from '@repo/contracts'
import { Config } from '#platform/config'
import { Cipher } from '#platform/crypto'

/** A token turns one type of mail off for one user, and can do nothing else. So it never expires. */
@Injectable()
export class UnsubscribeTokens {
  private readonly cipher: Cipher

  constructor(private readonly config: Config) {
    this.cipher = new Cipher(config.env.APP_SECRET, 'unsubscribe', config.env.APP_SECRET_PREVIOUS)
  }

  urlFor(userId: string, type: string): string {
    const token = this.cipher.seal(`${userId} ${type}`)
    return (
      this.config.env.APP_URL + encodeRequest(routes.unsubscribeFromMail, { query: { token } }).url
    )
  }

  open(token: string): { userId: string; type: string } | undefined {
    const [userId, type] = this.cipher.tryOpen(token)?.split(' ') ?? []
    return userId && type ? { userId, type } : undefined
  }
}
