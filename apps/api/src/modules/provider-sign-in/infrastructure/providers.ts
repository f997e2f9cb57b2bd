import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { Config } from '#platform/config'
import { Refusal } from '#platform/errors'
import type { Checks, Provider } from '../domain/provider.ts'
import { EntraProvider, isEntra } from './entra-provider.ts'
import { GitHubProvider } from './github-provider.ts'
import { GoogleProvider } from './google-provider.ts'
import type { Client } from './oauth.ts'
import { OpenIdProvider } from './open-id-provider.ts'

/** The providers that the settings turn on. */
@Injectable()
export class Providers {
  readonly all: Provider[]
  private readonly callback: string

  constructor({ env }: Config) {
    const client = (id?: string, secret?: string) => (id && secret ? { id, secret } : undefined)
    const google = client(env.GOOGLE_CLIENT_ID, env.GOOGLE_CLIENT_SECRET)
    const github = client(env.GITHUB_CLIENT_ID, env.GITHUB_CLIENT_SECRET)
    const other = client(env.OIDC_CLIENT_ID, env.OIDC_CLIENT_SECRET)
    this.all = [
      google && new GoogleProvider(google),
      github && new GitHubProvider(github),
      other && env.OIDC_ISSUER ? openId(env.OIDC_NAME, env.OIDC_ISSUER, other) : undefined,
    ].filter((provider) => provider !== undefined)
    this.callback = env.APP_URL + pages.providerCallback
  }

  start(code: string) {
    return this.find(code)
      .start(new URL(this.callback))
      .catch((cause: unknown) => {
        throw new Refusal('SERVICE_UNAVAILABLE', { cause })
      })
  }

  async finish(code: string, query: string, checks: Checks) {
    const provider = this.find(code)
    const callback = new URL(this.callback)
    callback.search = query
    const profile = await provider.finish(callback, checks).catch((error: unknown) => {
      // Only its message is logged: the library's causes hold the provider's whole answer.
      const cause = new Error(error instanceof Error ? error.message : undefined)
      throw new Refusal('PROVIDER_REFUSED', { cause })
    })
    return { ...profile, providerName: provider.name }
  }

  private find(code: string): Provider {
    const provider = this.all.find((candidate) => candidate.code === code)
    if (!provider) throw new Refusal('NOT_FOUND')
    return provider
  }
}

function openId(name: string, issuer: string, client: Client): Provider {
  const Kind = isEntra(issuer) ? EntraProvider : OpenIdProvider
  return new Kind('oidc', name, issuer, client)
}
