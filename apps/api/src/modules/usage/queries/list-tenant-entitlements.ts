import { Injectable } from '@nestjs/common'
import type { TenantEntitlement } from '@repo/contracts'
import { totalUsage } from '#modules/billing'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { Locales } from '#platform/i18n'
import { readTranslated } from '#platform/translations'
import { Counters } from '../infrastructure/counters.ts'
import { GetGrants } from './get-grants.ts'
import { quotaPeriod } from './quota-period.ts'
import { shownWindow } from './shown-window.ts'

@Injectable()
export class ListTenantEntitlements {
  constructor(
    private readonly db: Database,
    private readonly grants: GetGrants,
    private readonly counters: Counters,
    private readonly locales: Locales,
  ) {}

  run({ tenantId }: Pick<Member, 'tenantId'>, locale: string): Promise<TenantEntitlement[]> {
    return this.db.readTenant(tenantId, async (tx) => {
      const { grants, ...standing } = await this.grants.within(tx, tenantId)
      const entitlements: TenantEntitlement[] = []
      for (const { code, limit, texts, metered } of grants) {
        const window =
          metered &&
          (limit === null
            ? await shownWindow(tx, tenantId, standing, metered)
            : { ...metered, tenantId, period: await quotaPeriod(tx, standing, metered) })
        entitlements.push({
          code,
          name: readTranslated(texts, 'name', this.locales.chain(locale)) ?? code,
          type: limit === null ? 'boolean' : 'quota',
          limit,
          used: window
            ? await totalUsage(tx, window)
            : ((await this.counters.of(code)?.count(tx)) ?? null),
        })
      }
      return entitlements
    })
  }
}
