import Stripe from 'stripe'
import type { Config } from '#platform/config'
import { Refusal } from '#platform/errors'
import { UnknownCustomer } from '../../domain/customers.ts'

export type StripeApi = Stripe['v1']

/** The most that the SDK will gather from a list. */
export const EVERY_PAGE = { limit: 10_000 }

export function createStripe({ env }: Config): Stripe {
  const options: Stripe.StripeConfig = { timeout: 10_000, telemetry: false }
  if (!env.STRIPE_API_URL) return new Stripe(env.STRIPE_SECRET_KEY, options)
  const { hostname, port, protocol } = new URL(env.STRIPE_API_URL)
  return new Stripe(env.STRIPE_SECRET_KEY, {
    ...options,
    host: hostname,
    port: port || undefined,
    protocol: protocol === 'https:' ? 'https' : 'http',
  })
}

export function isLiveKey({ env }: Config): boolean {
  return env.STRIPE_SECRET_KEY.includes('_live_')
}

export function unavailable(cause: unknown): never {
  if (!(cause instanceof Stripe.errors.StripeError)) throw cause
  if (cause.message.startsWith('No such customer')) throw new UnknownCustomer(cause)
  throw new Refusal('SERVICE_UNAVAILABLE', { cause })
}

export function nullIfMissing(error: unknown): null {
  if (error instanceof Stripe.errors.StripeError && error.code === 'resource_missing') return null
  return unavailable(error)
}
