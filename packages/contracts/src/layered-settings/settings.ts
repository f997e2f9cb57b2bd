import * as z from 'zod'
import type { SettingScope } from '../feature/setting.ts'
import { one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { schemaOfSetting, settingsIn } from './declared-settings.ts'

export type SettingValues = Record<string, unknown>

const values = one(z.record(z.string(), z.unknown()))

function changesIn(scope: SettingScope) {
  const fields = settingsIn(scope).map(
    ([key, setting]) => [key, schemaOfSetting(setting).optional()] as const,
  )
  return z.strictObject(Object.fromEntries(fields))
}

export const getOwnSettings = defineRoute({
  method: 'GET',
  path: '/auth/me/settings',
  summary: 'The settings in force for oneself',
  access: 'user',
  response: values,
})

export const updateOwnSettings = defineRoute({
  method: 'PATCH',
  path: '/auth/me/settings',
  summary: 'Change settings for oneself; null removes a value',
  access: 'user',
  needs: 'inPerson',
  inSsoSession: true,
  body: changesIn('user'),
  response: values,
})

export const getTenantSettings = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/settings',
  summary: 'The settings in force for the tenant',
  access: 'member',
  response: values,
})

export const updateTenantSettings = defineRoute({
  method: 'PATCH',
  path: '/tenant/:tenantId/settings',
  summary: 'Change settings for the tenant; null removes a value',
  access: { permission: 'tenant.update' },
  needs: 'nothing',
  body: changesIn('tenant'),
  response: values,
})

export const getPlatformSettings = defineRoute({
  method: 'GET',
  path: '/admin/settings',
  summary: 'The settings in force for the platform',
  access: { admin: 'platform_settings.manage' },
  response: values,
})

export const updatePlatformSettings = defineRoute({
  method: 'PATCH',
  path: '/admin/settings',
  summary: 'Change settings for the platform; null removes a value',
  access: { admin: 'platform_settings.manage' },
  needs: 'inPerson',
  body: changesIn('platform'),
  response: values,
})

const siteSettings = z.object({
  signupMode: z.enum(['open', 'invite_only']),
  termsUrl: z.string().nullable(),
  privacyUrl: z.string().nullable(),
  announcement: z.string().nullable(),
})
export type SiteSettings = z.output<typeof siteSettings>

export const getSiteSettings = defineRoute({
  method: 'GET',
  path: '/site-settings',
  summary: 'The platform’s settings that visitors see, in their language',
  access: 'public',
  response: one(siteSettings),
  rateLimit: { perMinute: 6000 },
})
