import { admins, defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  permissions: {
    'usage.record': admins,
  },
  errors: {
    FEATURE_NOT_ENTITLED: 403,
    QUOTA_EXCEEDED: 429,
  },
})
