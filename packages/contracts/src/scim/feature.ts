import { defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  isOptional: true,
  errors: { TOO_MANY_SCIM_TOKENS: 409 },
  notifications: {
    'scim_token.lapsed': { to: 'sso.manage', channels: ['in_app', 'mail'], page: '/sso' },
  },
})
