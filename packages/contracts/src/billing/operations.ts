import * as z from 'zod'
import { listQuery } from '../http/list-query.ts'
import { accepted, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { timestamp } from '../validation/fields.ts'

export const stripeEventOutcome = z.enum(['pending', 'processed', 'ignored', 'failed'])

export const stripeEvent = z.object({
  id: z.string(),
  type: z.string(),
  stripeCustomerId: z.string().nullable(),
  outcome: stripeEventOutcome,
  error: z.string().nullable(),
  receivedAt: timestamp,
})
export type StripeEvent = z.output<typeof stripeEvent>

export const listStripeEvents = defineRoute({
  method: 'GET',
  path: '/admin/stripe-events',
  summary: 'List the events that Stripe has sent, with their outcome',
  access: { admin: 'operations.view' },
  query: listQuery({
    sorts: ['received_at'],
    defaultSort: '-received_at',
    filters: { outcome: stripeEventOutcome },
  }),
  response: paged(stripeEvent),
})
export type ListStripeEventsFilters = z.output<typeof listStripeEvents.query>

export const replayStripeEvent = defineRoute({
  method: 'POST',
  path: '/admin/stripe-events/:event/replay',
  summary: 'Read an event’s customer from Stripe again',
  access: { admin: 'operations.replay' },
  needs: 'inPerson',
  response: accepted(z.null()),
})

export const invoiceDifference = z.object({
  id: z.uuid(),
  tenantId: z.uuid(),
  invoiceId: z.uuid(),
  invoiceNumber: z.string().nullable(),
  /** The line that differs, counted from 0, or null for the total. */
  linePosition: z.int().nullable(),
  currency: z.string(),
  expectedCents: z.int(),
  billedCents: z.int(),
  createdAt: timestamp,
})
export type InvoiceDifference = z.output<typeof invoiceDifference>

export const listInvoiceDifferences = defineRoute({
  method: 'GET',
  path: '/admin/invoice-differences',
  summary: 'List where Stripe’s invoices differ from our own calculation',
  access: { admin: 'operations.view' },
  query: listQuery({ sorts: ['created_at'], defaultSort: '-created_at' }),
  response: paged(invoiceDifference),
})
export type ListInvoiceDifferencesFilters = z.output<typeof listInvoiceDifferences.query>
