import Stripe from 'stripe'
import { InvalidInput, Refusal } from '#platform/errors'
import type { BilledMeter, NewPrice, Prices, Use } from '../../domain/prices.ts'
import { EVERY_PAGE, nullIfMissing, unavailable, type StripeApi } from './client.ts'
import { minorUnitsOf, toStripeAmount } from './currencies.ts'
import { toPrice } from './mappers.ts'
import { once } from './once.ts'
import { toSeconds } from './values.ts'

const { StripeInvalidRequestError } = Stripe.errors

export class StripePrices implements Prices {
  readonly minorUnitsOf = minorUnitsOf

  constructor(private readonly stripe: StripeApi) {}

  async create(price: NewPrice) {
    const meter = price.meter && (await this.ensureMeter(price.meter))
    const params: Stripe.PriceCreateParams = {
      product:
        price.productId ?? (await this.ensureProduct(`plan_${price.planId}`, price.planName)),
      nickname: price.nickname,
      currency: price.currency.toLowerCase(),
      unit_amount: toStripeAmount(price.amountCents, price.currency),
      recurring: {
        interval: price.intervalUnit,
        interval_count: price.intervalCount,
        ...(meter && { usage_type: 'metered', meter }),
      },
    }
    return once('price', price, (options) => this.stripe.prices.create(params, options)).catch(
      (cause: unknown) => {
        if (!(cause instanceof StripeInvalidRequestError)) return unavailable(cause)
        if (cause.param === 'product') throw new InvalidInput('productId', 'validation.notInStripe')
        throw new Refusal('PRICE_REFUSED', { cause })
      },
    )
  }

  async find(id: string) {
    const price = await this.stripe.prices.retrieve(id).catch(nullIfMissing)
    if (!price) return null
    const meterId = price.recurring?.meter
    const meter = meterId
      ? await this.stripe.billing.meters.retrieve(meterId).catch(unavailable)
      : null
    return toPrice(price, meter)
  }

  async reportUse({ id, customerId, meterKey, quantity, occurredAt }: Use) {
    return this.stripe.billing.meterEvents
      .create({
        identifier: id,
        event_name: meterKey,
        timestamp: toSeconds(occurredAt),
        payload: { stripe_customer_id: customerId, value: String(quantity) },
      })
      .then(
        () => undefined,
        (error: unknown) => {
          if (!(error instanceof StripeInvalidRequestError)) unavailable(error)
          // A duplicate has no error code to be told by.
          return error.message.includes('already exists')
            ? undefined
            : { refusedFor: error.message }
        },
      )
  }

  private async ensureProduct(id: string, name: string): Promise<string> {
    const { products } = this.stripe
    const find = () => products.retrieve(id).catch(nullIfMissing)
    const create = (options?: Stripe.RequestOptions) => products.create({ id, name }, options)
    if (!(await find())) await once('product', { id, name }, create, find).catch(unavailable)
    return id
  }

  private async ensureMeter(meter: BilledMeter): Promise<string> {
    const { meters } = this.stripe.billing
    const find = async () => {
      const active = await meters
        .list({ status: 'active', limit: 100 })
        .autoPagingToArray(EVERY_PAGE)
        .catch(unavailable)
      return active.find(({ event_name }) => event_name === meter.key)
    }
    const params = {
      display_name: meter.key,
      event_name: meter.key,
      default_aggregation: { formula: meter.aggregation },
    }
    const create = (options?: Stripe.RequestOptions) => meters.create(params, options)
    const { id } =
      (await find()) ??
      (await once<{ id: string }>('meter', meter, create, find).catch(unavailable))
    return id
  }
}
