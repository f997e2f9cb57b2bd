import { Injectable } from '@nestjs/common'
import type { ScimToken } from '@repo/contracts'
import { Revokes, type Revocation, type Revoker } from '#modules/identity'
import { TeamLock, type Member } from '#modules/tenancy'
import { Config } from '#platform/config'
import { createToken, sha256 } from '#platform/crypto'
import type { Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import type { Prisma } from '#prisma'
import { SCIM_PATH } from '../domain/protocol.ts'

const MAX_TOKENS = 5

@Revokes()
@Injectable()
export class ManageTokens implements Revoker {
  constructor(
    private readonly config: Config,
    private readonly team: TeamLock,
  ) {}

  create(actor: Member): Promise<ScimToken & { token: string }> {
    const token = `scim_${createToken().secret}`
    return this.team.hold(actor, 'sso.manage', async (tx) => {
      if ((await tx.scimToken.count()) >= MAX_TOKENS)
        throw new Refusal('TOO_MANY_SCIM_TOKENS', { values: { max: MAX_TOKENS } })
      const row = await tx.scimToken.create({
        data: { makerId: actor.userId, tokenHash: sha256(token), hint: token.slice(-4) },
      })
      await emit(tx, 'scim_token.created', row)
      return { ...row, token, baseUrl: this.config.env.APP_URL + SCIM_PATH }
    })
  }

  delete(actor: Member, id: string): Promise<void> {
    return this.team.hold(actor, 'sso.manage', async (tx) => {
      await emit(tx, 'scim_token.revoked', await tx.scimToken.delete({ where: { id } }))
    })
  }

  /** Its maker may have kept a copy, with which they could let themselves in again. */
  async revoke(tx: Transaction, revocation: Revocation): Promise<void> {
    const where = tokensEndedBy(revocation)
    if (!where) return
    for (const { id, tenantId } of await tx.scimToken.findMany({ where })) {
      await tx.scimToken.delete({ where: { id } })
      await emit(tx, 'scim_token.lapsed', { id }, { tenantId, origin: {} })
    }
  }
}

function tokensEndedBy(revocation: Revocation): Prisma.ScimTokenWhereInput | undefined {
  if ('userIds' in revocation) {
    const { tenantId, userIds, stillHeld } = revocation
    return stillHeld.includes('sso.manage') ? undefined : { tenantId, makerId: { in: userIds } }
  }
  if (!('userId' in revocation)) return undefined
  const isAsked = revocation.cause === 'passwordReset' && revocation.withApiKeys === true
  return isAsked || ['eviction', 'erasure'].includes(revocation.cause)
    ? { makerId: revocation.userId }
    : undefined
}
