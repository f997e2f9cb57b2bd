import { Injectable } from '@nestjs/common'
import { pages, type ApiKey, type CreateApiKeyData } from '@repo/contracts'
import { CredentialsLock } from '#modules/identity'
import { lockTeam, type Member } from '#modules/tenancy'
import { InvalidInput, Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'
import { createKeyToken } from '../domain/key-token.ts'
import { asApiKey, withMaker } from '../queries/api-key.ts'

@Injectable()
export class CreateApiKey {
  constructor(
    private readonly credentials: CredentialsLock,
    private readonly mailer: Mailer,
  ) {}

  async run(actor: Member, data: CreateApiKeyData): Promise<ApiKey & { token: string }> {
    const { signIn, tenantId, userId } = actor
    if (!signIn) throw new Refusal('FORBIDDEN')
    actor.assertCanGrant(data.permissions)
    if (data.expiresAt && data.expiresAt <= new Date()) {
      throw new InvalidInput('expiresAt', 'validation.inThePast')
    }

    const token = createKeyToken()
    return this.credentials.hold(signIn, async (tx, maker) => {
      await lockTeam(tx, tenantId)
      const key = await tx.apiKey.create({
        data: {
          ...data,
          permissions: [...new Set(data.permissions)],
          hint: token.secret.slice(-4),
          maker: { connect: { tenantId_userId: { tenantId, userId } } },
          secret: { create: { tokenHash: token.hash } },
        },
        include: withMaker,
      })
      await emit(tx, 'api_key.created', key, { tenantId })

      const tenant = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } })
      const values = { name: key.name, tenant: tenant.name }
      await this.mailer.send(tx, {
        to: maker,
        name: 'apiKeyCreated',
        values,
        page: pages.settings(tenant.slug),
      })
      return { ...asApiKey(key), token: token.secret }
    })
  }
}
