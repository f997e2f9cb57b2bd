import { defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  adminPermissions: [
    'metrics.view',
    'tenants.view',
    'tenants.suspend',
    'users.view',
    'users.update',
    'users.impersonate',
  ],
  staffPermissions: { support: ['tenants.view', 'users.view', 'users.impersonate'] },
})
