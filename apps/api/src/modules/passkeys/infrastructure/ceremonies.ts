import { Injectable } from '@nestjs/common'
import { brand } from '@repo/brand'
import * as webauthn from '@simplewebauthn/server'
import { inMinutes } from '#modules/identity'
import { Config } from '#platform/config'
// eslint-disable-next-line guardrails/cross-tenant-door -- A passkey belongs to no tenant.
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'
import type { Passkey, User } from '#prisma'

const MINUTES = 5

/**
 * WebAuthn's two exchanges: making a passkey, and using one. The device must check its holder, by
 * a PIN or a fingerprint, so that a stolen one opens nothing.
 */
@Injectable()
export class Ceremonies {
  private readonly origin: string
  private readonly rpID: string

  constructor(
    config: Config,
    private readonly system: SystemDatabase,
  ) {
    this.origin = config.env.APP_URL
    this.rpID = new URL(this.origin).hostname
  }

  async startMaking(user: User & { passkeys: Passkey[] }, sessionId: string) {
    const options = await webauthn.generateRegistrationOptions({
      rpID: this.rpID,
      rpName: brand.name,
      userID: new TextEncoder().encode(user.id),
      userName: user.email,
      userDisplayName: user.name,
      excludeCredentials: user.passkeys.map(({ credentialId }) => ({ id: credentialId })),
      authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
      timeout: MINUTES * 60_000,
    })
    await this.remember(options.challenge, sessionId)
    return { ...options }
  }

  /** The library checks the shape of `answer`, here and below. */
  async finishMaking(answer: object, sessionId: string): Promise<webauthn.WebAuthnCredential> {
    const response = answer as webauthn.RegistrationResponseJSON
    const { registrationInfo } = await webauthn
      .verifyRegistrationResponse({ response, ...this.expected(sessionId) })
      .catch(refuse)
    return registrationInfo?.credential ?? refuse()
  }

  async startUsing() {
    const options = await webauthn.generateAuthenticationOptions({
      rpID: this.rpID,
      userVerification: 'required',
      timeout: MINUTES * 60_000,
    })
    await this.remember(options.challenge, null)
    return { ...options }
  }

  /** Gives the device's new count of uses. */
  async finishUsing(
    answer: object,
    { credentialId, publicKey, counter }: Passkey,
  ): Promise<number> {
    const { verified, authenticationInfo } = await webauthn
      .verifyAuthenticationResponse({
        response: answer as webauthn.AuthenticationResponseJSON,
        credential: { id: credentialId, publicKey, counter: Number(counter) },
        ...this.expected(null),
      })
      .catch(refuse)
    return verified ? authenticationInfo.newCounter : refuse()
  }

  private async remember(challenge: string, sessionId: string | null): Promise<void> {
    const { passkeyChallenge } = this.system.client
    await passkeyChallenge.deleteMany({ where: { expiresAt: { lt: new Date() } } })
    await passkeyChallenge.create({ data: { challenge, sessionId, expiresAt: inMinutes(MINUTES) } })
  }

  private expected(sessionId: string | null) {
    return {
      expectedOrigin: this.origin,
      expectedRPID: this.rpID,
      requireUserVerification: true,
      // It comes out of the caller's JSON, and Prisma would take anything but a string for a filter.
      expectedChallenge: async (challenge: unknown) => {
        if (typeof challenge !== 'string') return false
        const spent = await this.system.client.passkeyChallenge.deleteMany({
          where: { challenge, sessionId, expiresAt: { gt: new Date() } },
        })
        return spent.count > 0
      },
    }
  }
}

function refuse(cause?: unknown): never {
  throw new Refusal('PASSKEY_REFUSED', { cause })
}
