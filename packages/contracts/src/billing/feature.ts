import { admins, defineFeature, everyone } from '../feature/define-feature.ts'

export default defineFeature({
  permissions: {
    'billing.view': everyone,
    'billing.manage': admins,
  },
  errors: {
    ALREADY_SUBSCRIBED: 409,
    CHECKOUT_IN_PROGRESS: 409,
    PLAN_NOT_AVAILABLE_IN_CURRENCY: 409,
    PRICE_NOT_LINKED: 409,
    NO_SUBSCRIPTION: 409,
    ALREADY_ON_PLAN: 409,
    CHECKOUT_REQUIRED: 409,
    PAYMENT_OUTSTANDING: 409,
    PAYMENT_DECLINED: 409,
    INVALID_SIGNATURE: 400,
  },
})
