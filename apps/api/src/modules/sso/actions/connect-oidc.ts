import { Injectable } from '@nestjs/common'
import type { ConnectOidcData, SsoSetup } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { OutgoingClient } from '#platform/outgoing'
import { Oidc } from '../infrastructure/oidc.ts'
import { blaming, SaveConnection } from './save-connection.ts'

@Injectable()
export class ConnectOidc {
  constructor(
    private readonly outgoing: OutgoingClient,
    private readonly oidc: Oidc,
    private readonly save: SaveConnection,
  ) {}

  async run(actor: Member, { issuer, clientId, clientSecret }: ConnectOidcData): Promise<SsoSetup> {
    await this.save.present(actor)
    await this.outgoing.assertCallable(issuer, 'issuer')
    const discovered = await blaming('issuer', () => this.oidc.discover(issuer))
    const signInUrl = String(discovered.authorization_endpoint)
    await blaming('issuer', () => this.save.assertIsPage(signInUrl))
    await this.outgoing.assertCallable(String(discovered.token_endpoint), 'issuer')

    return this.save.run(actor, {
      ...{ protocol: 'oidc', issuer: discovered.issuer, signInUrl, clientId, discovered },
      ...{
        sealedClientSecret: this.oidc.cipher.seal(clientSecret),
        certificates: [],
        expiresAt: null,
      },
    })
  }
}
