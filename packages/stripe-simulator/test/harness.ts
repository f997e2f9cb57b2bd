import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import Stripe from 'stripe'
import { onTestFinished, vi } from 'vitest'
import { startSimulator } from '../src/index.ts'

/** Stops real time at that day's midnight, so that periods have known lengths. */
export function startOn(day) {
  vi.setSystemTime(new Date(day))
  onTestFinished(() => void vi.useRealTimers())
}

export async function simulate(options = {}) {
  const simulator = await startSimulator({ port: 0, ...options })
  onTestFinished(simulator.stop)

  const connect = (key = 'sk_test_any', config = {}) => {
    const { hostname: host, port } = new URL(simulator.url)
    return new Stripe(key, { host, port, protocol: 'http', maxNetworkRetries: 0, ...config }).v1
  }
  const stripe = connect()

  async function control(path, body?) {
    const response = await fetch(`${simulator.url}/_sim/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })
    return { status: response.status, body: await response.json() }
  }

  async function createPrice({ name = 'Starter', ...params } = {}) {
    const product = await stripe.products.create({ name })
    return stripe.prices.create({
      product: product.id,
      currency: 'eur',
      unit_amount: 1900,
      recurring: { interval: 'month' },
      ...params,
    })
  }

  async function openCheckout({ price = {}, quantity = 1, ...params } = {}) {
    return stripe.checkout.sessions.create({
      mode: 'subscription',
      managed_payments: { enabled: false },
      customer: params.customer ?? (await stripe.customers.create()).id,
      line_items: [{ price: (await createPrice(price)).id, quantity }],
      success_url: 'https://app.example.test/done?session={CHECKOUT_SESSION_ID}',
      cancel_url: 'https://app.example.test/pricing',
      ...params,
    })
  }

  async function subscribe(params = {}) {
    const session = await openCheckout(params)
    const { body } = await control(`checkout/${session.id}/pay`)
    return stripe.subscriptions.retrieve(body.subscription)
  }

  return { ...simulator, stripe, connect, control, createPrice, openCheckout, subscribe }
}

/** Verifies each signature with the SDK, and records the events that it accepts. */
export async function receiveWebhooks() {
  const secret = 'whsec_test'
  const receiver = { events: [], refuses: (_event) => false }
  const server = createServer(async (request, response) => {
    const event = Stripe.webhooks.constructEvent(
      await text(request),
      request.headers['stripe-signature'],
      secret,
    )
    const refuses = receiver.refuses(event)
    if (!refuses) receiver.events.push(event)
    response.writeHead(refuses ? 500 : 200).end()
  })
  const listen = (port) => once(server.listen(port, '127.0.0.1'), 'listening')
  const goDown = () => server[Symbol.asyncDispose]()
  await listen(0)
  onTestFinished(() => void server.close())
  const { port } = server.address()
  return Object.assign(receiver, {
    webhook: { url: `http://127.0.0.1:${port}`, secret },
    types: () => receiver.events.map((event) => event.type),
    goDown,
    comeBack: () => listen(port),
  })
}

export function temporaryFile() {
  const folder = mkdtempSync(join(tmpdir(), 'stripe simulator '))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return join(folder, 'state.json')
}
