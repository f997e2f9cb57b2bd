import { z } from 'zod'
import { mergeMetadata, metadata } from '../api/metadata.ts'
import { emptyable, integer, list, MAX_AMOUNT, noParams, readParams, text } from '../api/params.ts'
import { openLiveAccount } from '../billing/account.ts'
import { announce } from '../billing/announce.ts'
import { cancelNow } from '../billing/cancel.ts'
import { requireTaxLocation } from '../billing/tax.ts'
import type { ById, Routes } from '../simulation.ts'
import {
  blankAddress,
  blankCustomer,
  type Customer,
  customerTable,
  deletedCustomerTable,
} from './customer.ts'
import { hasEnded, subscriptionTable } from './subscription.ts'

const part = emptyable(text()).optional()
const address = z.strictObject({
  line1: part,
  line2: part,
  postal_code: part,
  city: part,
  state: part,
  country: part,
})

export const customerName = text(256)
export const customerEmail = z.email({ pattern: /^[^\s@]+@[^\s@]+$/ }).max(512)

const customerParams = z.strictObject({
  name: emptyable(customerName).optional(),
  email: emptyable(customerEmail).optional(),
  description: emptyable(text()).optional(),
  address: emptyable(address).optional(),
  balance: integer(-MAX_AMOUNT, MAX_AMOUNT).optional(),
  preferred_locales: list(z.array(text())).optional(),
  invoice_settings: z
    .strictObject({
      custom_fields: emptyable(
        list(z.array(z.strictObject({ name: text(40), value: text(140) })).max(4)),
      ),
    })
    .optional(),
  metadata,
})

export const customers: Routes = (app, sim) => {
  const { store } = sim

  app.post('/customers', (request) => {
    const params = readParams(request, customerParams)
    return store.add(customerTable, changeCustomer(blankCustomer(), params))
  })

  app.get<ById>('/customers/:id', (request) => {
    readParams(request, noParams)
    const { id } = request.params
    return store.rows(deletedCustomerTable).get(id) ?? store.get(customerTable, id)
  })

  app.post<ById>('/customers/:id', (request) => {
    const params = readParams(request, customerParams)
    const account = openLiveAccount(sim, request.params.id)
    if (params.address !== undefined) requireTaxLocation(account, params.address)
    announce(account, account.customer, () => changeCustomer(account.customer, params))
    return account.customer
  })

  app.delete<ById>('/customers/:id', (request) => {
    readParams(request, noParams)
    const account = openLiveAccount(sim, request.params.id)
    const { id } = account.customer
    for (const subscription of store.under(subscriptionTable, id)) {
      if (!hasEnded(subscription))
        cancelNow(account, subscription, { reason: 'cancellation_requested' })
    }
    sim.outbox.emit('customer.deleted', account.customer)
    return store.add(deletedCustomerTable, { id, object: 'customer', deleted: true } as const)
  })
}

export function changeCustomer(
  customer: Customer,
  params: z.output<typeof customerParams>,
): Customer {
  const metadata = mergeMetadata(params.metadata, customer.metadata)
  const address = params.address && { address: { ...blankAddress, ...params.address } }
  const invoice_settings = { ...customer.invoice_settings, ...params.invoice_settings }
  return Object.assign(customer, params, { metadata, invoice_settings }, address)
}
