import { admins, defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  isOptional: true,
  permissions: { 'sso.manage': admins },
  errors: {
    DOMAIN_NOT_VERIFIED: 409,
    DOMAIN_TAKEN: 409,
    TOO_MANY_DOMAINS: 409,
    SSO_NOT_SET_UP: 409,
    SSO_NOT_TESTED: 409,
    SSO_IS_REQUIRED: 409,
    SSO_FAILED: 403,
  },
  notifications: {
    'sso.certificate_expiring': {
      to: 'sso.manage',
      channels: ['in_app', 'mail'],
      page: '/sso',
      values: ['days'],
      once: ['days', 'expiresAt'],
    },
  },
})
