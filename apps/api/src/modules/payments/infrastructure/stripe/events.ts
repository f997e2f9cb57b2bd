import type Stripe from 'stripe'
import type { PaymentEvent } from '../../domain/payment-gateway.ts'

/** What the webhook endpoint must be sent. */
export const NEEDED_EVENTS: Stripe.Event.Type[] = [
  'checkout.session.completed',
  'customer.subscription.created',
  'customer.subscription.updated',
  'customer.subscription.deleted',
  'customer.subscription.trial_will_end',
  'invoice.finalized',
  'invoice.paid',
  'invoice.payment_failed',
  'invoice.payment_action_required',
  'invoice.voided',
  'invoice.marked_uncollectible',
]

export function toEvent(event: Stripe.Event): PaymentEvent {
  const { id, type } = event
  const clockId = event.type === 'test_helpers.test_clock.ready' ? event.data.object.id : null
  const isAwaited = type === 'checkout.session.completed'
  return { id, type, clockId, isAwaited, customerId: customerOf(event) }
}

function customerOf({ type, data }: Stripe.Event): string | null {
  // A customer's update may be that it has been given a test clock.
  if (type === 'customer.updated' || type === 'customer.deleted') return data.object.id

  const concernsBilling = NEEDED_EVENTS.includes(type) || type.startsWith('customer.subscription.')
  const customer = concernsBilling && 'customer' in data.object ? data.object.customer : null
  return typeof customer === 'string' ? customer : null
}
