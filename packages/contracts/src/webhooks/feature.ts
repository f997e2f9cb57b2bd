import { admins, defineFeature } from '../feature/define-feature.ts'

export default defineFeature({
  isOptional: true,
  permissions: { 'webhooks.manage': admins },
  errors: { TOO_MANY_WEBHOOK_ENDPOINTS: 409, WEBHOOK_ENDPOINT_OFF: 409 },
  notifications: {
    'webhook_endpoint.disabled': {
      to: 'webhooks.manage',
      channels: ['in_app', 'mail'],
      values: ['host', 'reason'],
    },
  },
})
