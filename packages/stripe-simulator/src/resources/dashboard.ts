import { z } from 'zod'
import { readParams } from '../api/params.ts'
import type { Routes } from '../simulation.ts'
import type { Store, Table } from '../store.ts'

const dashboard = z.strictObject({
  /** Without a registration, Stripe Tax adds nothing. */
  tax_registered: z.boolean(),
  /** Whether the customer portal offers bank debits. */
  portal_bank_debits: z.boolean(),
  /** How long a meter takes to count an event. */
  meter_delay_seconds: z.int().min(0).max(86_400),
})

type Dashboard = z.output<typeof dashboard>

const DEFAULTS: Dashboard = {
  tax_registered: true,
  portal_bank_debits: false,
  meter_delay_seconds: 0,
}

const dashboardTable: Table<Partial<Dashboard>> = { name: 'dashboard' }

/** How the simulated Stripe account is set up. */
export function dashboardOf(store: Store): Dashboard {
  return { ...DEFAULTS, ...store.rows(dashboardTable).get('account') }
}

export const dashboardControls: Routes = (app, { store }) => {
  app.post('/account', (request) => {
    const changed = { ...dashboardOf(store), ...readParams(request, dashboard.partial()) }
    store.rows(dashboardTable).set('account', changed)
    return changed
  })
}
