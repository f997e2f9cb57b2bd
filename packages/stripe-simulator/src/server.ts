import Fastify, { type FastifyInstance } from 'fastify'
import { answerErrorsLikeStripe } from './api/errors.ts'
import { faultControls, injectFaults } from './api/faults.ts'
import { honourIdempotencyKeys } from './api/idempotency.ts'
import { acceptForms, acceptJson, parseForm } from './api/parsers.ts'
import { requireTestKey } from './api/test-key.ts'
import { cardControls } from './billing/card-controls.ts'
import { checkoutControls } from './checkout/controls.ts'
import { checkoutPage } from './checkout/page.ts'
import { checkoutSessions } from './checkout/sessions.ts'
import { clockControls, clocks } from './clocks/clocks.ts'
import { catchUp } from './clocks/real-time.ts'
import { consolePage } from './console/page.ts'
import { invoices } from './invoices/invoices.ts'
import { oneOffInvoices } from './invoices/one-off.ts'
import { invoicePage } from './invoices/page.ts'
import { portalPage } from './portal/page.ts'
import { portalSessions } from './portal/sessions.ts'
import { customers } from './resources/customers.ts'
import { dashboardControls } from './resources/dashboard.ts'
import { prices } from './resources/prices.ts'
import { products } from './resources/products.ts'
import { promotions } from './resources/promotions.ts'
import { settings } from './resources/settings.ts'
import { subscriptions } from './resources/subscriptions.ts'
import { taxIds } from './resources/tax-ids.ts'
import type { Routes, Simulation } from './simulation.ts'
import { meterEvents } from './usage/meter-events.ts'
import { meters } from './usage/meters.ts'
import { webhookControls } from './webhooks/controls.ts'

const protocol = [acceptForms, requireTestKey, injectFaults, honourIdempotencyKeys]
const resources = [
  products,
  prices,
  customers,
  taxIds,
  checkoutSessions,
  subscriptions,
  invoices,
  oneOffInvoices,
  meters,
  meterEvents,
  promotions,
  portalSessions,
  clocks,
  settings,
]
const controls = [
  checkoutControls,
  cardControls,
  clockControls,
  webhookControls,
  faultControls,
  dashboardControls,
]
const pages = [checkoutPage, portalPage, invoicePage, consolePage]

export function createServer(sim: Simulation): FastifyInstance {
  const app = Fastify({
    forceCloseConnections: true,
    routerOptions: { querystringParser: parseForm, maxParamLength: 5000 },
  })

  answerErrorsLikeStripe(app)
  app.addHook('preHandler', (_request, _reply, done) => {
    catchUp(sim)
    done()
  })
  // Saving before the answer leaves means that whatever a caller was told survives a crash.
  app.addHook('onSend', (request, _reply, _payload, done) => {
    if (request.method !== 'GET') {
      catchUp(sim)
      sim.store.save()
    }
    done()
  })

  const mount = (prefix: string, routes: Routes[]) =>
    app.register(
      (scope, _options, done) => {
        for (const addTo of routes) addTo(scope, sim)
        done()
      },
      { prefix },
    )
  mount('/v1', [...protocol, ...resources])
  mount('/_sim', [acceptJson, ...controls])
  mount('', [acceptForms, ...pages])

  return app
}
