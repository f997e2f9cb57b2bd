import * as z from 'zod'
import { asDetails, eventsAbout } from '../feature/define-events.ts'

/** A row's id, or a currency's code, with the values that the change set. */
const change = (about: string) =>
  eventsAbout(about, 'platform')(z.looseObject({ id: z.string() }), asDetails)

const product = change('product')
const plan = change('plan')
const feature = change('feature')
const currency = change('currency')

export default {
  'product.created': product,
  'product.updated': product,
  'product.deleted': product,
  'plan.created': plan,
  'plan.updated': plan,
  'plan.deleted': plan,
  'plan.entitlements_set': plan,
  'plan.entitlement_deleted': plan,
  'plan.prices_set': plan,
  'plan.price_deleted': plan,
  'plan.price_linked': plan,
  'plan.price_unlinked': plan,
  'feature.created': feature,
  'feature.updated': feature,
  'feature.deleted': feature,
  'currency.created': currency,
  'currency.updated': currency,
  'currency.deleted': currency,
}
