import { Injectable } from '@nestjs/common'
import type Stripe from 'stripe'
import { Config } from '#platform/config'
import { Refusal } from '#platform/errors'
import type { PaymentGateway } from '../../domain/payment-gateway.ts'
import { createStripe, isLiveKey } from './client.ts'
import { diagnoseAccount } from './diagnose.ts'
import { toEvent } from './events.ts'
import { StripeCustomers } from './stripe-customers.ts'
import { StripeInvoices } from './stripe-invoices.ts'
import { StripePrices } from './stripe-prices.ts'
import { StripeSubscriptions } from './stripe-subscriptions.ts'

@Injectable()
export class StripeGateway implements PaymentGateway {
  readonly isLive: boolean
  readonly customers: StripeCustomers
  readonly prices: StripePrices
  readonly subscriptions: StripeSubscriptions
  readonly invoices: StripeInvoices
  private readonly stripe: Stripe

  constructor(private readonly config: Config) {
    this.stripe = createStripe(config)
    this.isLive = isLiveKey(config)
    this.customers = new StripeCustomers(this.stripe.v1, this.isLive)
    this.prices = new StripePrices(this.stripe.v1)
    this.invoices = new StripeInvoices(this.stripe.v1)
    this.subscriptions = new StripeSubscriptions(this.stripe.v1, this.invoices)
  }

  readEvent(payload: Buffer, signature: string) {
    const secret = this.config.env.STRIPE_WEBHOOK_SECRET
    try {
      return toEvent(this.stripe.webhooks.constructEvent(payload, signature, secret))
    } catch {
      throw new Refusal('INVALID_SIGNATURE')
    }
  }

  diagnose() {
    return diagnoseAccount(this.stripe.v1, this.config)
  }
}
