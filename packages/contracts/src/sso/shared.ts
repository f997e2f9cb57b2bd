export const reading = {
  access: { permission: 'sso.manage' },
  noTool: 'It manages credentials.',
} as const

export const writing = { ...reading, needs: 'freshSignIn', rateLimit: { perMinute: 60 } } as const
