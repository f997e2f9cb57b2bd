import { admins, defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  permissions: {
    'usage.record': admins,
  },
  errors: {
    FEATURE_NOT_ENTITLED: 403,
    METER_NOT_CUSTOMER_REPORTED: 403,
    QUOTA_EXCEEDED: 429,
  },
  adminPermissions: ['tenants.override'],
  notifications: {
    'quota.reached': {
      to: 'billing.manage',
      channels: ['in_app', 'mail'],
      page: '/billing/usage',
      values: ['names', 'percent'],
      once: ['code', 'percent', 'periodStart'],
    },
  },
})
