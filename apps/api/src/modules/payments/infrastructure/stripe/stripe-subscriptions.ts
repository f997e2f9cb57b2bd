import { endedStatuses } from '@repo/contracts'
import Stripe from 'stripe'
import type {
  ChangeOutcome,
  PriceChange,
  RemoteSubscription,
  Subscriptions,
} from '../../domain/subscriptions.ts'
import { EVERY_PAGE, unavailable, type StripeApi } from './client.ts'
import { toSubscription } from './mappers.ts'
import { once } from './once.ts'
import { changeParams, paymentBehavior, withoutItems } from './plan-change.ts'
import type { StripeInvoices } from './stripe-invoices.ts'
import { idOf } from './values.ts'

/**
 * Updates name the state that they want, so a repeat changes nothing. They take the SDK's own
 * idempotency key, since one made from their content would replay an earlier, undone change.
 */
export class StripeSubscriptions implements Subscriptions {
  constructor(
    private readonly stripe: StripeApi,
    private readonly invoices: StripeInvoices,
  ) {}

  async list(customer: string) {
    const subscriptions = await this.stripe.subscriptions
      .list({ customer, status: 'all', limit: 100 })
      .autoPagingToArray(EVERY_PAGE)
      .catch(unavailable)
    return subscriptions.flatMap((subscription) => toSubscription(subscription) ?? [])
  }

  async startFree(start: Parameters<Subscriptions['startFree']>[0]) {
    const params = {
      customer: start.customerId,
      currency: start.currency.toLowerCase(),
      items: [{ price: start.priceId, quantity: start.quantity ?? undefined }],
      metadata: { tenant_id: start.tenantId },
    }
    const create = (options?: Stripe.RequestOptions) =>
      this.stripe.subscriptions.create(params, options)
    const findStarted = async () =>
      (await this.list(start.customerId)).find(
        ({ priceId, state }) => priceId === start.priceId && !endedStatuses.includes(state.status),
      )
    await once<object>('subscription', start, create, findStarted).catch(unavailable)
  }

  async previewChange(change: PriceChange) {
    const { id: subscription, customerId: customer } = change.subscription
    const price = await this.stripe.prices.retrieve(change.priceId).catch(unavailable)
    const preview = await this.stripe.invoices
      .createPreview({ customer, subscription, subscription_details: changeParams(change, price) })
      .catch(unavailable)
    const isPending = paymentBehavior(change, price) === 'pending_if_incomplete'
    const waiting = isPending ? await this.waitingItems(customer) : []
    return this.invoices.withLines(
      waiting.length
        ? withoutItems(preview, await this.invoices.linesOf(preview), waiting)
        : preview,
    )
  }

  async change(change: PriceChange): Promise<ChangeOutcome> {
    const price = await this.stripe.prices.retrieve(change.priceId).catch(unavailable)
    try {
      const { pending_update, latest_invoice } = await this.stripe.subscriptions.update(
        change.subscription.id,
        { ...changeParams(change, price), payment_behavior: paymentBehavior(change, price) },
      )
      return pending_update && latest_invoice
        ? await this.invoices.settleUnpaid(idOf(latest_invoice))
        : { kind: 'changed' }
    } catch (error) {
      if (!(error instanceof Stripe.errors.StripeCardError)) unavailable(error)
      const reason = error.decline_code || (error.code ?? 'unknown')
      return /requires_action|authentication_required/.test(reason)
        ? { kind: 'needsCheckout' }
        : { kind: 'declined', reason }
    }
  }

  async setQuantity({ id, itemId }: RemoteSubscription, quantity: number) {
    // Not invoiced at once: Stripe allows a subscription 20 invoices a day.
    await this.stripe.subscriptions
      .update(id, { items: [{ id: itemId, quantity }], proration_behavior: 'create_prorations' })
      .catch(unavailable)
  }

  async cancelAtPeriodEnd(id: string, comment?: string) {
    await this.stripe.subscriptions
      .update(id, { cancel_at_period_end: true, cancellation_details: { comment } })
      .catch(unavailable)
  }

  async cancelNow(id: string, comment?: string) {
    const { subscriptions } = this.stripe
    const read = async () => toSubscription(await subscriptions.retrieve(id).catch(unavailable))
    const hasEnded = ({ state }: RemoteSubscription) => endedStatuses.includes(state.status)
    const subscription = await read()
    if (!subscription || hasEnded(subscription)) return

    // Without `prorate` Stripe may discard the usage. A metered price has no time to credit.
    const params = {
      invoice_now: true,
      prorate: subscription.isMetered,
      cancellation_details: { comment },
    }
    const cancel = async () => {
      await subscriptions.cancel(id, params).catch(async (error: unknown) => {
        if (!hasEnded((await read()) ?? subscription)) unavailable(error)
      })
    }
    await this.invoices.collectDespite(cancel, subscription)
  }

  async resume(id: string) {
    const { subscriptions } = this.stripe
    const { cancel_at_period_end, cancel_at } = await subscriptions.retrieve(id).catch(unavailable)
    if (!cancel_at_period_end && !cancel_at) return
    // We set the one and the portal sets the other. Stripe refuses both in one call.
    await subscriptions
      .update(id, cancel_at_period_end ? { cancel_at_period_end: false } : { cancel_at: '' })
      .catch(unavailable)
  }

  private async waitingItems(customer: string): Promise<string[]> {
    const items = await this.stripe.invoiceItems
      .list({ customer, pending: true, limit: 100 })
      .autoPagingToArray(EVERY_PAGE)
      .catch(unavailable)
    return items.map(({ id }) => id)
  }
}
