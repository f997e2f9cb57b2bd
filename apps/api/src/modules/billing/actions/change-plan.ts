import { Injectable } from '@nestjs/common'
import type { ChangePlanData } from '@repo/contracts'
import { PaymentGateway, type PriceChange } from '#modules/payments'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { InvalidInput, Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import type { SiteLinks } from '#platform/i18n'
import { GetPlanChange } from '../queries/get-plan-change.ts'
import { EnsureBillingAccount } from './ensure-billing-account.ts'
import { OpenCheckout } from './open-checkout.ts'
import { ReportUsage } from './report-usage.ts'

const PREVIEW_LASTS_MS = 30 * 60_000
/** The replica that made the preview may be a little ahead of this one. */
const CLOCK_SKEW_MS = 5000

@Injectable()
export class ChangePlan {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly getChange: GetPlanChange,
    private readonly reportUsage: ReportUsage,
    private readonly ensureAccount: EnsureBillingAccount,
    private readonly openCheckout: OpenCheckout,
  ) {}

  async run(
    actor: Member,
    data: ChangePlanData,
    site: SiteLinks,
  ): Promise<{ paymentUrl: string | null }> {
    const { tenantId } = actor
    await this.closeOpenCheckout(tenantId)
    const { change, now } = await this.getChange.run(actor, data.planId)
    const prorationDate = data.prorationDate ?? undefined
    if (prorationDate)
      assertRecent(prorationDate, now, change.subscription.state.currentPeriodStart)

    if (change.subscription.isMetered) await this.reportUsage.flush(tenantId)
    const outcome = await this.gateway.subscriptions.change({ ...change, prorationDate })
    if (outcome.kind === 'declined') {
      throw new Refusal('PAYMENT_DECLINED', { values: { reason: outcome.reason } })
    }
    await this.db.forTenant(tenantId, (tx) => emit(tx, 'billing.plan_change_requested', data))
    if (outcome.kind === 'needsCheckout')
      return { paymentUrl: await this.buy(tenantId, data.planId, change, site) }
    return { paymentUrl: outcome.kind === 'needsConfirmation' ? outcome.url : null }
  }

  /** One from an earlier change could still be paid, and would start a second subscription. */
  private async closeOpenCheckout(tenantId: string): Promise<void> {
    const account = await this.db.readTenant(tenantId, (tx) =>
      tx.billingAccount.findFirst({ where: { checkoutExpiresAt: { gt: new Date() } } }),
    )
    if (account?.checkoutId) await this.gateway.customers.closeCheckout(account.checkoutId)
  }

  private async buy(
    tenantId: string,
    planId: string,
    { subscription, priceId, quantity }: PriceChange,
    site: SiteLinks,
  ): Promise<string> {
    const {
      id: supersedes,
      state: { currency },
    } = subscription
    const order = { planId, priceId, quantity, currency, trialDays: 0, supersedes }
    return this.openCheckout.run(await this.ensureAccount.run(tenantId), order, site)
  }
}

/** A date of the caller's choosing would buy an upgrade for nothing, or credit time that was used. */
function assertRecent(date: Date, now: Date, periodStart: Date): void {
  const age = now.getTime() - date.getTime()
  if (age > PREVIEW_LASTS_MS || age < -CLOCK_SKEW_MS || date < periodStart) {
    throw new InvalidInput('prorationDate', 'validation.previewExpired')
  }
}
