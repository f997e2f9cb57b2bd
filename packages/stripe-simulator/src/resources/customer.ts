import { randomBytes } from 'node:crypto'
import type Stripe from 'stripe'
import { resourceMissing } from '../api/errors.ts'
import { newId } from '../ids.ts'
import type { Store, Table } from '../store.ts'
import { now } from '../time.ts'

export interface Customer extends Stripe.Customer {
  test_clock: string | null
}

export const customerTable: Table<Customer> = { name: 'customer' }

export const deletedCustomerTable: Table<Stripe.DeletedCustomer> = { name: 'deleted_customer' }

/** To every call but its own retrieval, a deleted customer is one that never was. */
export function findCustomer(store: Store, id: string, param?: string): Customer {
  if (store.rows(deletedCustomerTable).has(id)) throw resourceMissing('customer', id, param)
  return store.get(customerTable, id, param)
}

export const blankAddress: Stripe.Address = {
  city: null,
  country: null,
  line1: null,
  line2: null,
  postal_code: null,
  state: null,
}

export function blankCustomer(): Customer {
  return {
    id: newId('cus'),
    object: 'customer',
    created: now(),
    invoice_prefix: randomBytes(4).toString('hex').toUpperCase(),
    address: null,
    balance: 0,
    currency: null,
    default_source: null,
    delinquent: false,
    description: null,
    discount: null,
    email: null,
    invoice_settings: {
      custom_fields: null,
      default_payment_method: null,
      footer: null,
      rendering_options: null,
    },
    livemode: false,
    metadata: {},
    name: null,
    next_invoice_sequence: 1,
    phone: null,
    preferred_locales: [],
    shipping: null,
    tax_exempt: 'none',
    test_clock: null,
  }
}
