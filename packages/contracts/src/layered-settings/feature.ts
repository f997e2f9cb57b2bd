import { defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  adminPermissions: ['platform_settings.manage'],
  errors: { SIGNUP_CLOSED: 403 },
  settings: {
    'signup.mode': {
      kind: 'choice',
      options: ['open', 'invite_only'],
      default: 'open',
      scopes: ['platform'],
    },
    'legal.terms_url': { kind: 'url', default: null, scopes: ['platform'] },
    'legal.privacy_url': { kind: 'url', default: null, scopes: ['platform'] },
    announcement: { kind: 'translated', maxLength: 300, default: null, scopes: ['platform'] },
  },
})
