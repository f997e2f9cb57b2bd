import type Stripe from 'stripe'
import type { Invoices, MissedUsage, RemoteInvoice } from '../../domain/invoices.ts'
import type { ChangeOutcome, RemoteSubscription } from '../../domain/subscriptions.ts'
import { EVERY_PAGE, unavailable, type StripeApi } from './client.ts'
import { toInvoice, toInvoiceLine } from './mappers.ts'
import { draftMissedUsage } from './missed-usage.ts'
import { idOf } from './values.ts'

export class StripeInvoices implements Invoices {
  constructor(private readonly stripe: StripeApi) {}

  async list(customer: string) {
    return (await this.listWithDrafts(customer)).finalised
  }

  async listWithDrafts(customer: string) {
    const invoices = await this.all(customer)
    return {
      finalised: invoices
        .filter(({ status }) => status !== 'draft')
        .map((row) => this.withLines(row)),
      drafts: invoices
        .filter(({ status }) => status === 'draft')
        .map((row) => ({ ...this.withLines(row), isStopped: !row.auto_advance })),
    }
  }

  async finalise(id: string) {
    const { invoices } = this.stripe
    await invoices.finalizeInvoice(id, { auto_advance: true }).catch(async (error: unknown) => {
      const { status } = await invoices.retrieve(id).catch(unavailable)
      if (status === 'draft') unavailable(error)
    })
  }

  async billMissedUsage(usage: MissedUsage) {
    const id = await draftMissedUsage(this.stripe, usage, () => this.all(usage.customerId)).catch(
      unavailable,
    )
    if (id) await this.finalise(id)
  }

  /**
   * A cancellation stops the collection of all the customer's invoices, so this takes it up again.
   * Only a renewal that has already failed, and is for time that will not be served, is let go.
   */
  async collectDespite(cancel: () => Promise<void>, subscription: RemoteSubscription) {
    const isOwn = ({ parent }: Stripe.Invoice) =>
      idOf(parent?.subscription_details?.subscription) === subscription.id
    const isLetGo = (invoice: Stripe.Invoice) =>
      isOwn(invoice) && !subscription.isMetered && invoice.billing_reason === 'subscription_cycle'
    const before = await this.all(subscription.customerId)
    await cancel()

    for (const invoice of (await this.all(subscription.customerId)).toReversed()) {
      const { id, status } = invoice
      const wasCollected = before.find((row) => row.id === id)?.auto_advance ?? isOwn(invoice)
      if (!wasCollected) continue
      if (status === 'draft' && isOwn(invoice)) await this.finalise(id)
      else if (status === 'draft' || (status === 'open' && !isLetGo(invoice))) {
        await this.stripe.invoices.update(id, { auto_advance: true }).catch(unavailable)
      }
    }
  }

  withLines(invoice: Stripe.Invoice): RemoteInvoice {
    return {
      ...toInvoice(invoice),
      lines: async () => (await this.linesOf(invoice)).map(toInvoiceLine),
    }
  }

  /** An invoice embeds only its first lines. */
  async linesOf({ id, lines }: Stripe.Invoice): Promise<Stripe.InvoiceLineItem[]> {
    if (!lines.has_more) return lines.data
    return this.stripe.invoices
      .listLineItems(id, { limit: 100 })
      .autoPagingToArray(EVERY_PAGE)
      .catch(unavailable)
  }

  /** What to make of a change whose invoice was not paid at once. */
  async settleUnpaid(id: string): Promise<ChangeOutcome> {
    const payments = await this.stripe.invoicePayments.list({ invoice: id }).catch(unavailable)
    const intentId = idOf(payments.data[0]?.payment.payment_intent)
    const intent = intentId
      ? await this.stripe.paymentIntents.retrieve(intentId).catch(unavailable)
      : null
    const failure = intent?.last_payment_error
    // The change follows once the payment has gone through.
    if (intent?.status === 'processing' || intent?.status === 'succeeded')
      return { kind: 'changed' }

    if (intent?.status === 'requires_action' || failure?.code === 'authentication_required') {
      const { hosted_invoice_url: url } = await this.stripe.invoices.retrieve(id).catch(unavailable)
      if (url) return { kind: 'needsConfirmation', url }
    }
    await this.stripe.invoices.voidInvoice(id).catch(async (error: unknown) => {
      // A second click replaces the pending change, which voids its invoice.
      const { status } = await this.stripe.invoices.retrieve(id).catch(unavailable)
      if (status !== 'void') unavailable(error)
    })
    return { kind: 'declined', reason: failure?.decline_code ?? failure?.code ?? 'unknown' }
  }

  private all(customer: string): Promise<Stripe.Invoice[]> {
    return this.stripe.invoices
      .list({ customer, limit: 100 })
      .autoPagingToArray(EVERY_PAGE)
      .catch(unavailable)
  }
}
