import { defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  adminPermissions: [
    'products.view',
    'products.create',
    'products.update',
    'products.delete',
    'plans.view',
    'plans.create',
    'plans.update',
    'plans.delete',
    'features.view',
    'features.create',
    'features.update',
    'features.delete',
    'entitlements.view',
    'entitlements.sync',
    'entitlements.delete',
    'currencies.view',
    'currencies.create',
    'currencies.update',
    'currencies.delete',
  ],
  errors: {
    SYSTEM_FEATURE: 403,
    CURRENCY_NOT_SUPPORTED: 409,
    METER_NOT_BILLABLE: 409,
    PRICE_REFUSED: 409,
  },
})
