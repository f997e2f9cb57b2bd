import { admins, defineFeature, everyone } from '../feature/define-feature.ts'

const toManagers = { to: 'billing.manage', channels: ['in_app'], page: '/billing' } as const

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
  notifications: {
    'billing.subscription_started': toManagers,
    'billing.trial_ending': { ...toManagers, requiredMail: 'trialEnding', values: ['days'] },
    'billing.payment_failed': { ...toManagers, requiredMail: 'paymentFailed' },
    'billing.subscription_ended': { ...toManagers, requiredMail: 'subscriptionEnded' },
  },
})
