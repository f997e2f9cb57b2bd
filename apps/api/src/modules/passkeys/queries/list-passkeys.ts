import { Injectable } from '@nestjs/common'
import type { Passkey } from '@repo/contracts'
import { AccountParts } from '#modules/identity'
// eslint-disable-next-line guardrails/cross-tenant-door -- A passkey belongs to no tenant.
import { SystemDatabase, type Transaction } from '#platform/database'

@Injectable()
export class ListPasskeys {
  constructor(
    private readonly system: SystemDatabase,
    parts: AccountParts,
  ) {
    parts.add({ name: 'passkeys', list, isMultiFactor: true })
  }

  run(userId: string): Promise<Passkey[]> {
    return list(this.system.client, userId)
  }
}

function list(tx: Transaction, userId: string): Promise<Passkey[]> {
  return tx.passkey.findMany({
    where: { userId },
    select: { id: true, name: true, createdAt: true, lastUsedAt: true },
    orderBy: { id: 'asc' },
  })
}
