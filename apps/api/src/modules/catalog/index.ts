export { CreateStripePrice } from './actions/create-stripe-price.ts'
export { CatalogModule } from './catalog.module.ts'
export { billedMeterOf, meterColumns, meterOf } from './domain/meters.ts'
export { catalogText } from './queries/catalog-text.ts'
export { CheckPrice, withLinkDetails } from './queries/check-price.ts'
export { asPlan, onSale, withPlanDetails } from './queries/plan-details.ts'
export { AddsToDemo, type DemoFeature, type DemoPart } from './infrastructure/demo-part.ts'
/** @public */
export type { DemoRows } from './infrastructure/demo-part.ts'
