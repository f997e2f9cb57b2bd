import * as client from 'openid-client'
import type { Checks, Profile, Provider } from '../domain/provider.ts'
import { authorize, TIMEOUT_SECONDS, type Client } from './oauth.ts'

export type Claims = Record<string, unknown>

/** Any OpenID Connect provider. */
export class OpenIdProvider implements Provider {
  private server?: client.Configuration

  constructor(
    readonly code: string,
    readonly name: string,
    private readonly issuer: string,
    private readonly credentials: Client,
  ) {}

  async start(callback: URL) {
    return authorize(await this.discover(), callback, 'openid email profile')
  }

  async finish(callback: URL, checks: Checks): Promise<Profile> {
    const server = await this.discover()
    const tokens = await client.authorizationCodeGrant(server, callback, {
      expectedState: checks.state,
      expectedNonce: checks.nonce,
      pkceCodeVerifier: checks.codeVerifier,
    })
    const idToken = tokens.claims()
    if (!idToken) throw new Error('The provider sent no ID token')
    // A provider may keep the address out of the ID token.
    const claims = idToken.email
      ? idToken
      : await client.fetchUserInfo(server, tokens.access_token, idToken.sub)
    return {
      issuer: idToken.iss,
      subject: idToken.sub,
      name: text(claims.name),
      verifiedEmail: this.verifiedEmail(claims),
    }
  }

  protected verifiedEmail(claims: Claims): string | undefined {
    // Some, such as Amazon Cognito, send the flag as a string.
    const isVerified = [true, 'true'].some((yes) => yes === claims.email_verified)
    return isVerified ? text(claims.email) : undefined
  }

  /** Not at start-up, so that a provider that is down stops only its own button. */
  private async discover(): Promise<client.Configuration> {
    if (this.server) return this.server
    const { id, secret } = this.credentials
    const issuer = new URL(this.issuer)
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Marked so to stand out. Settings allow HTTP only locally.
    const local = issuer.protocol === 'http:' ? [client.allowInsecureRequests] : []
    const options = {
      timeout: TIMEOUT_SECONDS,
      execute: [client.enableNonRepudiationChecks, ...local],
    }
    const server = await client.discovery(issuer, id, secret, undefined, options)

    // The library sends the secret in the body, which a provider need not accept.
    const methods = server.serverMetadata().token_endpoint_auth_methods_supported
    this.server = methods?.includes('client_secret_post')
      ? server
      : await client.discovery(issuer, id, secret, client.ClientSecretBasic(secret), options)
    return this.server
  }
}

export function text(claim: unknown): string | undefined {
  return typeof claim === 'string' ? claim : undefined
}
