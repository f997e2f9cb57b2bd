import { Injectable } from '@nestjs/common'
import { PaymentGateway, type RemoteInvoiceLine } from '#modules/payments'
import { Database } from '#platform/database'
import type { BillingAccount } from '#prisma'
import { CheckCustomer } from './check-customer.ts'

export type RemoteAccount = NonNullable<Awaited<ReturnType<ReadRemoteAccount['run']>>>

/** All that the mirror needs from Stripe, so that it can then write without waiting for anything. */
@Injectable()
export class ReadRemoteAccount {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly checkCustomer: CheckCustomer,
  ) {}

  /** Null for a customer who is gone. */
  run(account: BillingAccount) {
    const { tenantId, stripeCustomerId } = account
    return this.checkCustomer.unlessGone(account, async () => {
      // Invoices first, so that each one's subscription is among those read after them.
      const invoices = await this.gateway.invoices.list(stripeCustomerId)
      const subscriptions = await this.gateway.subscriptions.list(stripeCustomerId)
      const clock = await this.gateway.customers.findClock(stripeCustomerId)

      const known = await this.db.readTenant(tenantId, (tx) =>
        tx.invoice.findMany({ select: { stripeInvoiceId: true } }),
      )
      const newLines = new Map<string, RemoteInvoiceLine[]>()
      for (const { id, lines } of invoices) {
        if (!known.some(({ stripeInvoiceId }) => stripeInvoiceId === id))
          newLines.set(id, await lines())
      }
      return { invoices, subscriptions, clock, newLines }
    })
  }
}
