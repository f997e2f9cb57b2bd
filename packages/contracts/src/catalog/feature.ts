import { defineFeature } from '../feature/define-feature.ts'

const adminPermissions = [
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
] as const

export default defineFeature({
  adminPermissions,
  staffPermissions: { catalog_manager: adminPermissions },
  errors: {
    SYSTEM_FEATURE: 403,
    CURRENCY_NOT_SUPPORTED: 409,
    METER_NOT_BILLABLE: 409,
    PRICE_REFUSED: 409,
  },
})
