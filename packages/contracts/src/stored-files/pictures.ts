import * as z from 'zod'
import { file, noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'

export const setOwnAvatar = defineRoute({
  method: 'PUT',
  path: '/auth/me/avatar',
  summary: 'Set one’s avatar',
  access: 'user',
  needs: 'inPerson',
  takes: 'file',
  response: one(z.object({ avatarUrl: z.string() })),
  errors: ['FILE_TOO_LARGE', 'VALIDATION_FAILED'],
  rateLimit: { perMinute: 30 },
})

export const removeOwnAvatar = defineRoute({
  method: 'DELETE',
  path: '/auth/me/avatar',
  summary: 'Remove one’s avatar',
  access: 'user',
  needs: 'inPerson',
  response: noContent(),
})

export const setTenantLogo = defineRoute({
  method: 'PUT',
  path: '/tenant/:tenantId/logo',
  summary: 'Set the tenant’s logo',
  access: { permission: 'tenant.update' },
  needs: 'nothing',
  takes: 'file',
  response: one(z.object({ logoUrl: z.string() })),
  errors: ['FILE_TOO_LARGE', 'VALIDATION_FAILED'],
  rateLimit: { perMinute: 30 },
})

export const removeTenantLogo = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId/logo',
  summary: 'Remove the tenant’s logo',
  access: { permission: 'tenant.update' },
  needs: 'nothing',
  response: noContent(),
})

export const getAvatarOrLogo = defineRoute({
  method: 'GET',
  path: '/pictures/:pictureId',
  summary: 'An avatar or a logo, for any user who has been given its URL',
  access: 'user',
  response: file('image/webp'),
  rateLimit: { perMinute: 6000 },
})
