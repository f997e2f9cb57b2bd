import { Injectable } from '@nestjs/common'
import { line, MAX_METADATA_LENGTH, type ConnectSamlData, type SsoSetup } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { InvalidInput } from '#platform/errors'
import { OutgoingClient, OutgoingFailure } from '#platform/outgoing'
import { lastExpiry, readCertificates } from '../domain/certificates.ts'
import { SsoProblem } from '../domain/problem.ts'
import { readMetadata } from '../infrastructure/saml-metadata.ts'
import { decode } from '../infrastructure/xml.ts'
import { blaming, SaveConnection } from './save-connection.ts'

@Injectable()
export class ConnectSaml {
  constructor(
    private readonly outgoing: OutgoingClient,
    private readonly save: SaveConnection,
  ) {}

  async run(actor: Member, data: ConnectSamlData): Promise<SsoSetup> {
    const present = await this.save.present(actor)
    const source = data.metadata ? 'metadata' : data.metadataUrl ? 'metadataUrl' : undefined
    const read =
      source &&
      (await blaming(source, async () =>
        readMetadata(data.metadata ?? (await this.fetch(String(data.metadataUrl))), data.entityId),
      ))
    const base = read ?? (present?.protocol === 'saml' ? present : undefined)
    const fieldOf = (own: keyof ConnectSamlData) => (data[own] ? own : (source ?? own))

    const issuer = line(1000).safeParse(read?.issuer ?? data.entityId ?? base?.issuer).data
    if (!issuer)
      throw new InvalidInput(
        source ?? 'entityId',
        source ? 'validation.sso.noProvider' : 'validation.required',
      )
    const signInUrl = data.signInUrl ?? base?.signInUrl
    if (!signInUrl) throw new InvalidInput('signInUrl', 'validation.required')
    await blaming(fieldOf('signInUrl'), () => this.save.assertIsPage(signInUrl))
    const certificates = await blaming(fieldOf('certificates'), () =>
      readCertificates(data.certificates ? [data.certificates] : (base?.certificates ?? [])),
    )

    return this.save.run(actor, {
      ...{
        protocol: 'saml',
        issuer,
        signInUrl,
        clientId: null,
        sealedClientSecret: null,
        discovered: {},
      },
      certificates: certificates.map(String),
      expiresAt: lastExpiry(certificates),
    })
  }

  private async fetch(url: string): Promise<string> {
    await this.outgoing.assertCallable(url, 'metadataUrl')
    const { status, body, isCut } = await this.outgoing
      .send(url, { maxBytes: MAX_METADATA_LENGTH })
      .catch((error: unknown) => {
        throw error instanceof OutgoingFailure
          ? new SsoProblem('validation.sso.notFetched', { detail: error.reason })
          : error
      })
    if (status !== 200)
      throw new SsoProblem('validation.sso.notFetched', { detail: `HTTP ${status}` })
    if (isCut) throw new SsoProblem('validation.sso.tooLarge', { max: MAX_METADATA_LENGTH / 1000 })
    return decode(body)
  }
}
