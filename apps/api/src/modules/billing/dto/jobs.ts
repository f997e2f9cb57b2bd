import * as z from 'zod'
import { defineJob, type JobData } from '#platform/jobs'

const customer = z.object({ stripeCustomerId: z.string() })
export type CustomerData = z.output<typeof customer>

const tenant = z.object({ tenantId: z.uuid() })
export type TenantData = z.output<typeof tenant>

const invoice = z.object({ invoiceId: z.uuid() })
export type InvoiceData = z.output<typeof invoice>

export const processStripeEvents = defineJob({
  name: 'billing.process-stripe-events',
  data: customer,
})

export const reconcileAll = defineJob({
  name: 'billing.reconcile',
  data: z.object({}),
  cron: '30 2 * * *',
})

export const reconcileAccount = defineJob({ name: 'billing.reconcile-account', data: customer })

export const shadowInvoice = defineJob({ name: 'billing.shadow-invoice', data: invoice })

export const sendBillingNotices = defineJob({
  name: 'billing.send-notices',
  data: tenant,
  on: ['billing.account_mirrored'],
})

export const endSubscriptions = defineJob({
  name: 'billing.end-subscriptions',
  data: tenant,
  on: ['billing.account_mirrored', 'tenant.closed'],
})

export const updateCustomer = defineJob({
  name: 'billing.update-customer',
  data: tenant,
  on: ['tenant.updated', 'member.made_owner', 'tenant.owner_email_changed'],
})

export const syncSeats = defineJob({
  name: 'billing.sync-seats',
  data: tenant,
  // Also after a read of Stripe: someone may have joined while Checkout was open.
  on: ['member.joined', 'member.removed', 'member.left', 'billing.account_mirrored'],
  delaySeconds: (settings) => settings.TEAM_SEAT_SYNC_DELAY_SECONDS,
})

export const reportUsage = defineJob({
  name: 'usage.report',
  data: tenant.extend({ eventId: z.uuid() }),
})
export type ReportUsageData = JobData<typeof reportUsage>

export const settleUsage = defineJob({
  name: 'billing.settle-usage',
  data: tenant,
  on: ['billing.account_mirrored'],
})

export const invoiceMissedUsage = defineJob({
  name: 'billing.invoice-missed-usage',
  data: tenant.extend({ featureId: z.uuid(), priceId: z.string(), start: z.int(), end: z.int() }),
})
export type MissedUsageData = JobData<typeof invoiceMissedUsage>

export const pruneBillingEvents = defineJob({
  name: 'billing.prune-events',
  data: z.object({}),
  cron: '30 3 * * *',
})
