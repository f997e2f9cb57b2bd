import { Injectable } from '@nestjs/common'
import { CheckPrice, onSale, withLinkDetails } from '#modules/catalog'
import { PaymentGateway, TaxProvider, type Finding } from '#modules/payments'
import { Database, SystemDatabase } from '#platform/database'
import { Diagnoses } from '#platform/doctor'
import { Refusal } from '#platform/errors'
import { CheckCustomer, WRONG_KEY } from './check-customer.ts'

/** Whether the Stripe that is configured can sell what the catalog offers. It changes nothing. */
@Diagnoses('billing')
@Injectable()
export class DiagnoseBilling {
  constructor(
    private readonly db: Database,
    private readonly system: SystemDatabase,
    private readonly gateway: PaymentGateway,
    private readonly tax: TaxProvider,
    private readonly checkPrice: CheckPrice,
    private readonly checkCustomer: CheckCustomer,
  ) {}

  async run(): Promise<Finding[]> {
    const account = await attempt('The Stripe account', () => this.gateway.diagnose())
    // With no key that works, the rest would only say the same.
    if (!account[0]?.isOk) return account
    return [
      ...account,
      ...(await attempt('Tax', () => this.tax.diagnose())),
      ...(await attempt('The customers', () => this.checkCustomers())),
      ...(await attempt('The prices', () => this.checkPrices())),
    ]
  }

  /** One is enough to show a key of the wrong account or mode, and a live one shows it best. */
  private async checkCustomers(): Promise<Finding[]> {
    const account = await this.system.client.billingAccount.findFirst({
      orderBy: [{ isLive: 'desc' }, { tenantId: 'desc' }],
    })
    if (!account || (await this.checkCustomer.run(account)) !== 'wrongKey') return []
    return [{ isOk: false, text: WRONG_KEY }]
  }

  private async checkPrices(): Promise<Finding[]> {
    const prices = await this.db.shared.price.findMany({
      ...withLinkDetails,
      where: { plan: onSale, currencyRow: { isActive: true } },
      orderBy: [{ plan: { slug: 'asc' } }, { currency: 'asc' }],
    })
    if (prices.length === 0)
      return [{ isOk: false, text: 'No plan is on sale: add one in the back office.' }]

    const wrong: Finding[] = []
    for (const price of prices) {
      const { status } = await this.checkPrice.run(price)
      const text = `${price.plan.slug} in ${price.currency} cannot be bought (${status}): fix it in the plan's editor.`
      if (status !== 'linked') wrong.push({ isOk: false, text })
    }
    return wrong.length
      ? wrong
      : [{ isOk: true, text: `All ${String(prices.length)} prices on sale agree with Stripe.` }]
  }
}

async function attempt(subject: string, check: () => Promise<Finding[]>): Promise<Finding[]> {
  try {
    return await check()
  } catch (error) {
    const text =
      error instanceof Refusal && error.cause instanceof Error
        ? `${subject} could not be checked (${error.cause.message}): check STRIPE_SECRET_KEY, its permissions and the network.`
        : `${subject} could not be checked: the database must be up and migrated first.`
    return [{ isOk: false, text }]
  }
}
