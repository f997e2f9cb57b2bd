import { Injectable } from '@nestjs/common'
import type { EntitlementOverride, OverrideEntitlementData } from '@repo/contracts'
import { Config } from '#platform/config'
import { Database } from '#platform/database'
import { InvalidInput, Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Counters } from '../infrastructure/counters.ts'

@Injectable()
export class OverrideEntitlement {
  constructor(
    private readonly db: Database,
    private readonly config: Config,
    private readonly counters: Counters,
  ) {}

  set(
    tenantId: string,
    code: string,
    given: OverrideEntitlementData,
  ): Promise<EntitlementOverride> {
    const data = {
      reason: given.reason,
      value: given.value ?? null,
      expiresAt: given.expiresAt ? new Date(given.expiresAt) : null,
    }
    return this.db.forTenant(tenantId, async (tx) => {
      await tx.tenant.findFirstOrThrow()
      const feature = await tx.feature.findUnique({ where: { code } })
      const isCounted = this.counters.of(code) !== undefined
      if (
        !feature &&
        !isCounted &&
        !this.config.env.ALLOWANCES_WITHOUT_PLAN.some((one) => one.code === code)
      )
        throw new Refusal('NOT_FOUND')
      if (data.expiresAt && data.expiresAt <= new Date())
        throw new InvalidInput('expiresAt', 'validation.overrideInThePast')

      const override = await tx.tenantOverride.upsert({
        where: { tenantId_code: { tenantId, code } },
        create: { ...data, code },
        update: data,
      })
      await emit(tx, 'entitlement.overridden', override)
      return override
    })
  }

  end(tenantId: string, code: string): Promise<void> {
    return this.db.forTenant(tenantId, async (tx) => {
      await tx.tenantOverride.delete({ where: { tenantId_code: { tenantId, code } } })
      await emit(tx, 'entitlement.override_ended', { code })
    })
  }
}
