import { defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  errors: {
    TENANT_ACCESS_DENIED: 403,
    TENANT_REQUIRES_SECOND_FACTOR: 403,
    TENANT_SUSPENDED: 403,
    NO_TENANT: 404,
    USER_BELONGS_TO_ANOTHER_TENANT: 409,
    TOO_MANY_TENANTS: 409,
    TENANT_NOT_RESTORABLE: 409,
    OWNER_DISABLED: 409,
    PERMISSION_NOT_HELD: 403,
  },
})
