import { invalidRequest } from '../api/errors.ts'
import { sessionTable } from '../checkout/session.ts'
import { clockTable } from '../clocks/clock.ts'
import { type Customer, customerTable, findCustomer } from '../resources/customer.ts'
import { hasEnded, subscriptionTable } from '../resources/subscription.ts'
import type { Simulation } from '../simulation.ts'
import { now } from '../time.ts'

/** One customer, at one moment of its own clock. All billing happens in one. */
export interface Account extends Pick<Simulation, 'outbox' | 'store' | 'url'> {
  customer: Customer
  now: number
}

export function openAccount(sim: Simulation, customerId: string): Account {
  const { store, outbox, url } = sim
  const customer = store.get(customerTable, customerId)
  const clock = customer.test_clock ? store.get(clockTable, customer.test_clock) : undefined
  sim.touched.add(customer.id)
  return { store, outbox, url, customer, now: clock?.frozen_time ?? now() }
}

/** For an API call that names the customer, who must not have been deleted. */
export function openLiveAccount(sim: Simulation, customerId: string, param?: string): Account {
  return openAccount(sim, findCustomer(sim.store, customerId, param).id)
}

export function requireSameCurrency({ store, customer }: Account, currency: string): void {
  const tie = [
    ...store.under(subscriptionTable, customer.id).filter((row) => !hasEnded(row)),
    ...store.under(sessionTable, customer.id).filter((row) => row.status === 'open'),
  ].find((other) => other.currency !== currency)
  if (tie) {
    throw invalidRequest(
      `You cannot combine currencies on a single customer: ${tie.id} is not in ${currency}.`,
    )
  }
}
