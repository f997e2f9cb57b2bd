import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import type { Transaction } from '#platform/database'

/** With `TENANCY_MEMBERSHIP=single`, a user belongs to one tenant at most. */
@Injectable()
export class MembershipPolicy {
  constructor(private readonly config: Config) {}

  get isSingle(): boolean {
    return this.config.env.TENANCY_MEMBERSHIP === 'single'
  }

  /** It looks across tenants, so `tx` must be a system transaction. */
  async mayJoin(tx: Transaction, userId: string, tenantId: string): Promise<boolean> {
    if (!this.isSingle) return true
    const elsewhere = await tx.membership.count({
      where: { userId, tenant: { id: { not: tenantId }, deletedAt: null } },
    })
    return elsewhere === 0
  }
}
