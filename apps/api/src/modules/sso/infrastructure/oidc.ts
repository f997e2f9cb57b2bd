import { Injectable } from '@nestjs/common'
import * as client from 'openid-client'
import { Config } from '#platform/config'
import { Cipher } from '#platform/crypto'
import { OutgoingClient, OutgoingFailure } from '#platform/outgoing'
import type { SsoAttempt, SsoConnection } from '#prisma'
import type { Attributes } from '../domain/person.ts'
import { SsoProblem } from '../domain/problem.ts'
import type { Urls } from '../domain/urls.ts'

const MAX_BYTES = 200_000
const CLOCK_SKEW_SECONDS = 180

@Injectable()
export class Oidc {
  readonly cipher: Cipher

  constructor(
    private readonly outgoing: OutgoingClient,
    { env }: Config,
  ) {
    this.cipher = new Cipher(env.APP_SECRET, 'sso', env.APP_SECRET_PREVIOUS)
  }

  /** Takes the issuer, or the URL of its discovery document. */
  async discover(typed: string): Promise<client.ServerMetadata> {
    const issuer = new URL(typed.replace(/\/\.well-known\/openid-configuration\/?$/, ''))
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Marked so to stand out. The outgoing client insists on HTTPS.
    const execute = [client.allowInsecureRequests]
    const options = { [client.customFetch]: this.fetch, execute }
    const server = await client
      .discovery(issuer, 'any', undefined, undefined, options)
      .catch((error: unknown) => {
        throw new SsoProblem('validation.sso.discovery', { detail: detailOf(error) })
      })
    const { authorization_endpoint, token_endpoint, userinfo_endpoint, ...rest } =
      server.serverMetadata()
    if (typeof authorization_endpoint !== 'string' || typeof token_endpoint !== 'string')
      throw new SsoProblem('validation.sso.discovery', {
        detail: 'authorization_endpoint, token_endpoint',
      })
    return {
      ...{ issuer: rest.issuer, authorization_endpoint, token_endpoint, userinfo_endpoint },
      id_token_signing_alg_values_supported: rest.id_token_signing_alg_values_supported,
      token_endpoint_auth_methods_supported: rest.token_endpoint_auth_methods_supported,
    }
  }

  async requestUrl(
    connection: SsoConnection,
    urls: Urls,
    { state, nonce, codeVerifier }: SsoAttempt,
    email?: string,
  ) {
    return client.buildAuthorizationUrl(this.serverOf(connection), {
      ...{ state, nonce, scope: 'openid email profile', redirect_uri: urls.redirectUri },
      code_challenge: await client.calculatePKCECodeChallenge(codeVerifier),
      code_challenge_method: 'S256',
      ...(email && { login_hint: email }),
    }).href
  }

  async readResponse(
    connection: SsoConnection,
    urls: Urls,
    attempt: SsoAttempt,
    query: string,
  ): Promise<Attributes> {
    const server = this.serverOf(connection)
    try {
      const tokens = await client.authorizationCodeGrant(
        server,
        new URL(`${urls.redirectUri}?${query}`),
        {
          expectedState: attempt.state,
          expectedNonce: attempt.nonce,
          pkceCodeVerifier: attempt.codeVerifier,
        },
      )
      const claims = tokens.claims()
      const isShort = claims && !claims.email && server.serverMetadata().userinfo_endpoint
      const all = {
        ...(isShort ? await client.fetchUserInfo(server, tokens.access_token, claims.sub) : {}),
        ...claims,
      }
      const plain = Object.entries(all).filter(
        ([name, value]) => typeof value !== 'object' && !/^(nonce|\w+_hash)$/.test(name),
      )
      return Object.fromEntries(
        plain.map(([name, value]) => [name, (value as string | number | boolean).toString()]),
      )
    } catch (error) {
      throw new SsoProblem('validation.sso.providerRefused', { detail: detailOf(error) })
    }
  }

  private serverOf({
    discovered,
    clientId,
    sealedClientSecret,
  }: SsoConnection): client.Configuration {
    const metadata = discovered as unknown as client.ServerMetadata
    const secret = this.cipher.open(String(sealedClientSecret))
    const takesPost = metadata.token_endpoint_auth_methods_supported?.includes('client_secret_post')
    const server = new client.Configuration(
      metadata,
      String(clientId),
      { [client.clockTolerance]: CLOCK_SKEW_SECONDS },
      takesPost ? client.ClientSecretPost(secret) : client.ClientSecretBasic(secret),
    )
    server[client.customFetch] = this.fetch
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Marked so to stand out. The outgoing client insists on HTTPS.
    client.allowInsecureRequests(server)
    return server
  }

  private readonly fetch: client.CustomFetch = async (url, { method, headers, body }) => {
    const form = body instanceof URLSearchParams ? body.toString() : undefined
    const response = await this.outgoing.send(url, {
      method,
      headers,
      body: form,
      maxBytes: MAX_BYTES,
    })
    const type = response.headers['content-type'] ?? ''
    return new Response(response.body.toString(), {
      status: response.status,
      headers: { 'content-type': type },
    })
  }
}

/** The provider's own words if it gave any, and never a token. */
function detailOf(thrown: unknown): string {
  const {
    error,
    error_description: description,
    message,
    cause,
  } = thrown as Partial<client.ResponseBodyError>
  if (error) return [error, description].filter(Boolean).join(': ')
  if (cause instanceof OutgoingFailure) return cause.reason
  if (cause instanceof Response) return `HTTP ${cause.status}`
  return cause instanceof Error ? cause.message : String(message)
}
