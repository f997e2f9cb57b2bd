import { Injectable } from '@nestjs/common'
import type { BillingOverview } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Config } from '#platform/config'
import { Database } from '#platform/database'
import { nowBy } from '../domain/clock.ts'

@Injectable()
export class GetBillingOverview {
  constructor(
    private readonly config: Config,
    private readonly db: Database,
  ) {}

  run(actor: Member, locale: string): Promise<BillingOverview> {
    return this.db.readTenant(actor.tenantId, async (tx) => {
      const account = await tx.billingAccount.findFirst()
      const trials = await tx.subscription.count({ where: { trialEndsAt: { not: null } } })
      const unpaid = await tx.invoice.findFirst({
        where: { status: 'open' },
        orderBy: { issuedAt: 'desc' },
      })
      return {
        now: nowBy(account?.clockFrozenAt),
        isTrialAvailable: trials === 0,
        paymentUrl: unpaid?.hostedUrl ?? null,
        isAddressRefused: account?.isAddressRefused ?? false,
        consoleUrl: this.consoleUrl(locale, account?.stripeCustomerId),
      }
    })
  }

  private consoleUrl(lang: string, customer: string | undefined): string | null {
    const simulator = this.config.env.STRIPE_API_URL
    if (!simulator || !this.config.isLocal) return null
    const query = new URLSearchParams({ lang, ...(customer && { customer }) })
    return `${simulator}/?${query.toString()}`
  }
}
