import { Injectable } from '@nestjs/common'
import { pages, type StartCheckoutData } from '@repo/contracts'
import { PaymentGateway } from '#modules/payments'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import type { SiteLinks } from '#platform/i18n'
import { running } from '../domain/running.ts'
import { GetOffer } from '../queries/get-offer.ts'
import { GetSubscriptionHistory } from '../queries/get-subscription-history.ts'
import { EnsureBillingAccount } from './ensure-billing-account.ts'
import { OpenCheckout } from './open-checkout.ts'

@Injectable()
export class StartCheckout {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly getOffer: GetOffer,
    private readonly getHistory: GetSubscriptionHistory,
    private readonly ensureAccount: EnsureBillingAccount,
    private readonly openCheckout: OpenCheckout,
  ) {}

  async run(actor: Member, data: StartCheckoutData, site: SiteLinks): Promise<{ url: string }> {
    const started = await this.start(actor, data, site)
    await this.db.forTenant(actor.tenantId, (tx) => emit(tx, 'billing.checkout_started', data))
    return started
  }

  private async start(actor: Member, data: StartCheckoutData, site: SiteLinks) {
    const { tenantId } = actor
    const offer = await this.getOffer.run(actor, data)
    const account = await this.ensureAccount.run(tenantId)
    const { stripeCustomerId: customerId, checkoutId: previous, slug } = account

    // In this order: a Checkout that is still open could be paid after we have looked.
    if (previous) await this.gateway.customers.closeCheckout(previous)
    const history = await this.getHistory.run(tenantId)
    const current = running(history)
    if (!current.every(({ isFree }) => isFree)) throw new Refusal('ALREADY_SUBSCRIBED')
    if (current.some(({ state }) => state.currency !== data.currency)) {
      throw new Refusal('PLAN_NOT_AVAILABLE_IN_CURRENCY')
    }

    // A team whose plan has ended can always fall back on a free one.
    if (!offer.isFree && !offer.fitsTeam) throw new Refusal('SEAT_LIMIT_REACHED')

    const order = { priceId: offer.priceId, quantity: offer.quantity, currency: data.currency }
    if (offer.isFree) {
      if (current[0]?.priceId !== offer.priceId) {
        const follows = history[0]?.id ?? null
        await this.gateway.subscriptions.startFree({ tenantId, customerId, ...order, follows })
      }
      return { url: site.link(pages.checkoutReturn(slug, 'success')) }
    }

    const hadTrial =
      history.some(({ state }) => state.trialEndsAt) || (await this.hasMirroredTrial(tenantId))
    const terms = { planId: data.planId, trialDays: hadTrial ? 0 : offer.trialDays }
    return { url: await this.openCheckout.run(account, { ...order, ...terms }, site) }
  }

  /** Stripe forgets a trial together with a deleted customer. */
  private async hasMirroredTrial(tenantId: string): Promise<boolean> {
    const where = { trialEndsAt: { not: null } }
    return (await this.db.readTenant(tenantId, (tx) => tx.subscription.count({ where }))) > 0
  }
}
