import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { PaymentGateway, TaxProvider, type NewCheckout } from '#modules/payments'
import { Database } from '#platform/database'
import { Refusal } from '#platform/errors'
import type { SiteLinks } from '#platform/i18n'
import type { BillingAccount } from '#prisma'

type Order = Pick<NewCheckout, 'priceId' | 'quantity' | 'currency' | 'trialDays' | 'supersedes'> & {
  planId: string
}

/** A tenant has one Checkout that can be paid at any time, so it cannot be billed twice. */
@Injectable()
export class OpenCheckout {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly tax: TaxProvider,
  ) {}

  /** The account's last Checkout must have been closed. Gives the URL of the new one. */
  async run(
    account: BillingAccount & { slug: string },
    { planId, ...order }: Order,
    site: SiteLinks,
  ): Promise<string> {
    const { tenantId, stripeCustomerId: customerId, checkoutId: previous, slug } = account
    const { id, url, expiresAt } = await this.gateway.customers.openCheckout({
      ...order,
      tenantId,
      customerId,
      replaces: previous,
      withTax: this.tax.isEnabled,
      locale: site.locale,
      successUrl: site.link(pages.checkoutReturn(slug, 'success')),
      cancelUrl: site.link(pages.checkoutReturn(slug, 'canceled')),
    })
    const opened = { checkoutId: id, checkoutPlanId: planId, checkoutExpiresAt: expiresAt }
    if (await this.claim(tenantId, previous, opened)) return url

    await this.gateway.customers.closeCheckout(id)
    throw new Refusal('CHECKOUT_IN_PROGRESS')
  }

  /** Fails if another request has opened a different Checkout meanwhile. */
  private async claim(tenantId: string, previous: string | null, opened: { checkoutId: string }) {
    const { count } = await this.db.forTenant(tenantId, (tx) =>
      tx.billingAccount.updateMany({
        where: { OR: [{ checkoutId: previous }, { checkoutId: opened.checkoutId }] },
        data: opened,
      }),
    )
    return count > 0
  }
}
