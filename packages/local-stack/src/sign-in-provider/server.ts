import { generateKeyPairSync, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import type { Configuration, Provider } from 'oidc-provider'
import { LOOPBACK, loopbackUrl } from '../ports.ts'
import { signInPage } from './page.ts'

/** It lets anyone in as anyone, so its secret protects nothing. */
export const localClient = { id: 'local-app', secret: 'local-secret' }

/** A real OpenID Connect provider, whose sign-in page takes any address on trust. */
export async function startSignInProvider({ port, appUrl }: { port: number; appUrl: string }) {
  const server = createServer().listen(port, LOOPBACK)
  await once(server, 'listening')
  const issuer = loopbackUrl((server.address() as AddressInfo).port)

  // Loaded at the first request, which most runs never make.
  let loading: Promise<Provider> | undefined
  server.on('request', (request, response) => {
    loading ??= import('oidc-provider').then(({ Provider }) => {
      const provider = new Provider(issuer, configure(appUrl))
      // Each tenant's single sign-on has a redirect URI of its own.
      provider.Client.prototype.redirectUriAllowed = (uri) =>
        URL.parse(uri)?.origin === new URL(appUrl).origin
      return provider
    })
    loading
      .then((provider) => answer(provider, request, response))
      .catch(() => response.writeHead(400).end('This sign-in has expired. Start it again.'))
  })

  return {
    issuer,
    async stop() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

async function answer(provider: Provider, request: IncomingMessage, response: ServerResponse) {
  if (!request.url?.startsWith('/interaction/')) {
    // Without its own session cookie it asks every time, so that another address can be tried.
    request.headers.cookie = request.headers.cookie?.replace(/\b_session[^;]*;?/g, '')
    return provider.callback()(request, response)
  }
  await provider.interactionDetails(request, response)
  if (request.method !== 'POST') {
    response.setHeader('content-type', 'text/html; charset=utf-8')
    return response.end(signInPage(request.headers['accept-language']))
  }

  const form = new URLSearchParams(await text(request))
  const accountId = `${form.has('verified') ? 'verified' : 'unverified'}:${form.get('email') ?? ''}`
  const grant = new provider.Grant({ accountId, clientId: localClient.id })
  grant.addOIDCScope('openid email profile')
  const consent = { grantId: await grant.save() }
  return provider.interactionFinished(request, response, { login: { accountId }, consent })
}

function configure(appUrl: string): Configuration {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const seconds = 600
  return {
    clients: [
      {
        client_id: localClient.id,
        client_secret: localClient.secret,
        redirect_uris: [new URL('/auth/callback', appUrl).href],
      },
    ],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [randomUUID()] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    ttl: {
      AccessToken: seconds,
      Grant: seconds,
      IdToken: seconds,
      Interaction: seconds,
      Session: seconds,
    },
    renderError(context, { error, error_description: description = '' }) {
      context.type = 'text'
      context.body = `${error}: ${description}`
    },
    findAccount(_context, sub) {
      const email = sub.slice(sub.indexOf(':') + 1)
      const claims = {
        sub,
        email,
        email_verified: sub.startsWith('verified'),
        name: email.split('@')[0],
      }
      return { accountId: sub, claims: () => claims }
    },
  }
}
