import { Injectable } from '@nestjs/common'
import type { FeatureUsage } from '@repo/contracts'
import { dailyUsage, totalUsage } from '#modules/billing'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { Locales } from '#platform/i18n'
import { readTranslated } from '#platform/translations'
import { GetGrants } from './get-grants.ts'
import { quotaPeriod } from './quota-period.ts'
import { shownWindow } from './shown-window.ts'

@Injectable()
export class GetUsage {
  constructor(
    private readonly db: Database,
    private readonly grants: GetGrants,
    private readonly locales: Locales,
  ) {}

  run({ tenantId }: Member, locale: string): Promise<FeatureUsage[]> {
    return this.db.readTenant(tenantId, async (tx) => {
      const { grants, ...standing } = await this.grants.within(tx, tenantId)
      const usage: FeatureUsage[] = []
      for (const { code, limit, texts, metered } of grants) {
        if (!metered) continue
        const window = await shownWindow(tx, tenantId, standing, metered)
        const { period } = window
        const used = await totalUsage(tx, window)
        const hasOwnQuota = metered.isBillable && limit !== null
        usage.push({
          code,
          name: readTranslated(texts, 'name', this.locales.chain(locale)) ?? code,
          meter: metered,
          isBilled: metered.isBillable,
          used,
          usedOfQuota: hasOwnQuota
            ? await totalUsage(tx, {
                ...metered,
                tenantId,
                period: await quotaPeriod(tx, standing, metered),
              })
            : used,
          limit,
          periodStart: period.start,
          periodEnd: period.end,
          daily: await dailyUsage(tx, window),
        })
      }
      return usage
    })
  }
}
