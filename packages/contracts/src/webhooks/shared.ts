export const reading = {
  access: { permission: 'webhooks.manage' },
  noTool: 'It manages credentials.',
} as const

export const writing = {
  ...reading,
  needs: 'noImpersonation',
  rateLimit: { perMinute: 60 },
} as const
