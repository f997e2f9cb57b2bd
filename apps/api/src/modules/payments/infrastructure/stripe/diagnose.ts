import { API_PREFIX, routes } from '@repo/contracts'
import type { Config } from '#platform/config'
import type { Finding } from '../../domain/payment-gateway.ts'
import { isLiveKey, unavailable, type StripeApi } from './client.ts'
import { NEEDED_EVENTS } from './events.ts'
import { BANK_DEBITS } from './payment-methods.ts'

const WEBHOOK_PATH = API_PREFIX + routes.receiveStripeEvent.path

export async function diagnoseAccount(stripe: StripeApi, config: Config): Promise<Finding[]> {
  const webhook = await checkWebhook(stripe, config)
  const { STRIPE_API_URL } = config.env
  const mode = isLiveKey(config) ? 'Stripe, live' : 'a Stripe sandbox'
  const key = `The key is accepted by ${STRIPE_API_URL ? `the simulator at ${STRIPE_API_URL}` : mode}.`
  return [{ isOk: true, text: key }, webhook, await checkPortal(stripe)]
}

async function checkWebhook(stripe: StripeApi, config: Config): Promise<Finding> {
  const { data } = await stripe.webhookEndpoints.list({ limit: 100 }).catch(unavailable)
  const candidates = data.filter(
    ({ url, status }) => status === 'enabled' && url.endsWith(WEBHOOK_PATH),
  )
  const expected = config.env.APP_URL + WEBHOOK_PATH
  // The API may have an address of its own, but one at the app's is certainly ours.
  const endpoint = candidates.find(({ url }) => url === expected) ?? candidates[0]
  if (!endpoint) {
    return {
      isOk: false,
      text: `No webhook endpoint is enabled: add ${expected}, with ${NEEDED_EVENTS.join(', ')}.`,
    }
  }
  const { url, enabled_events: sent } = endpoint
  const missing = sent.includes('*') ? [] : NEEDED_EVENTS.filter((type) => !sent.includes(type))
  return missing.length
    ? { isOk: false, text: `The webhook at ${url} lacks events: add ${missing.join(', ')}.` }
    : { isOk: true, text: `The webhook at ${url} is sent every event that we need.` }
}

async function checkPortal(stripe: StripeApi): Promise<Finding> {
  const { data } = await stripe.billingPortal.configurations
    .list({ is_default: true, active: true })
    .catch(unavailable)
  const feature = data[0]?.features.payment_method_update
  if (!feature?.enabled) {
    return {
      isOk: false,
      text: 'The customer portal cannot change cards: save its settings in Stripe, with payment methods on.',
    }
  }
  const debits = await bankDebitsOf(stripe, feature.payment_method_configuration)
  return debits.length
    ? {
        isOk: false,
        text: `The customer portal offers bank debits (${debits.join(', ')}), which cannot pay for an upgrade: turn them off in the payment methods that it uses.`,
      }
    : { isOk: true, text: 'The customer portal lets customers change their card.' }
}

async function bankDebitsOf(stripe: StripeApi, chosen: string | null): Promise<string[]> {
  const { data } = await stripe.paymentMethodConfigurations.list({ limit: 100 }).catch(unavailable)
  const methods = data.find(({ id, is_default, application }) =>
    chosen ? id === chosen : is_default && !application,
  )
  return BANK_DEBITS.filter((type) => methods?.[type]?.available)
}
