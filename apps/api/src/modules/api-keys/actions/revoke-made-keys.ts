import { Injectable } from '@nestjs/common'
import { Revokes, type Revocation, type Revoker } from '#modules/identity'
import type { Transaction } from '#platform/database'
import { emit } from '#platform/events'
import type { Prisma } from '#prisma'

/** Demotion, disabling and suspension need nothing here: each request looks up what the key's maker holds. */
@Revokes()
@Injectable()
export class RevokeMadeKeys implements Revoker {
  async revoke(tx: Transaction, revocation: Revocation): Promise<void> {
    const where = keysEndedBy(revocation)
    if (!where) return

    for (const { id, tenantId, name } of await tx.apiKey.findMany({ where })) {
      await emit(tx, 'api_key.revoked', { id, name }, { tenantId })
    }
    await tx.apiKey.deleteMany({ where })
  }
}

function keysEndedBy(revocation: Revocation): Prisma.ApiKeyWhereInput | undefined {
  if (revocation.cause === 'removal') {
    return { tenantId: revocation.tenantId, makerId: { in: revocation.userIds } }
  }
  if (!('userId' in revocation)) return undefined

  const isAsked = revocation.cause === 'passwordReset' && revocation.withApiKeys === true
  return isAsked || ['eviction', 'erasure'].includes(revocation.cause)
    ? { makerId: revocation.userId }
    : undefined
}
