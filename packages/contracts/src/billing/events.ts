import * as z from 'zod'
import { asDetails, eventsAbout, noPayload, sentAs } from '../feature/define-events.ts'
import { invoice } from './invoices.ts'
import { subscription } from './subscription.ts'

const planEvent = eventsAbout('plan', 'billing.view')
const accountEvent = eventsAbout('tenant', 'billing.view')

const noticeEvent = eventsAbout('tenant', 'billing.manage')
const invoiceEvent = sentAs(
  invoice,
  eventsAbout('invoice', 'billing.view')(z.object({ id: z.uuid() })),
)
const plan = z.object({ planId: z.uuid() })
const auditPlan = ({ planId, ...details }: z.input<typeof plan>) => ({ target: planId, details })

export default {
  'billing.checkout_started': planEvent(plan.extend({ currency: z.string() }), auditPlan),
  'billing.plan_change_requested': planEvent(plan, auditPlan),
  'billing.subscription_changed': sentAs(
    subscription,
    planEvent(
      plan.extend({ status: z.string(), quantity: z.int(), cancelAt: z.string().nullish() }),
      auditPlan,
    ),
  ),
  'billing.cancellation_requested': accountEvent(z.object({ immediately: z.boolean() }), asDetails),
  'billing.resumption_requested': accountEvent(noPayload, asDetails),
  'billing.portal_opened': accountEvent(noPayload, asDetails),
  /** Stripe has begun, or ceased, to refuse the billing address for tax. */
  'billing.address_checked': accountEvent(z.object({ isRefused: z.boolean() })),
  'billing.reread': accountEvent(noPayload, asDetails),
  /** Each once for a subscription or an invoice, and only while it is still so. */
  'billing.subscription_started': sentAs(subscription, noticeEvent(noPayload)),
  'billing.trial_ending': sentAs(subscription, noticeEvent(z.object({ days: z.int() }))),
  'billing.payment_failed': sentAs(subscription, noticeEvent(noPayload)),
  'billing.subscription_ended': sentAs(subscription, noticeEvent(noPayload)),
  /** After every read of Stripe, whether or not anything changed. */
  'billing.account_mirrored': accountEvent(noPayload),
  'invoice.created': invoiceEvent,
  /** Its status or its payment has changed. */
  'invoice.updated': invoiceEvent,

  'stripe_event.replayed': eventsAbout('stripe_event', 'platform')(
    z.object({ id: z.string() }),
    asDetails,
  ),
}
