import * as z from 'zod'
import { permissions } from '../access/permissions.ts'
import { listQuery } from '../http/list-query.ts'
import { created, noContent, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { line, timestamp } from '../validation/fields.ts'

export const apiKey = z.object({
  id: z.uuid(),
  name: z.string(),
  /** The end of its token, to tell it by. */
  hint: z.string(),
  permissions: z.array(z.string()),
  createdBy: z.object({ id: z.uuid(), name: z.string() }),
  expiresAt: timestamp.nullable(),
  lastUsedAt: timestamp.nullable(),
  createdAt: timestamp,
})
export type ApiKey = z.output<typeof apiKey>

export const listApiKeys = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/api-keys',
  summary: 'List API keys',
  access: { permission: 'tenant.update' },
  query: listQuery({ sorts: ['created_at', 'name'], defaultSort: '-created_at' }),
  response: paged(apiKey),
  noTool: 'It manages credentials.',
})
export type ListApiKeysFilters = z.output<typeof listApiKeys.query>

export const createApiKey = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/api-keys',
  summary: 'Create an API key, whose token is shown this once',
  access: { permission: 'tenant.update' },
  needs: 'freshSignIn',
  body: z.object({
    name: line(255),
    permissions: z.array(z.enum(permissions)).max(500),
    expiresAt: timestamp.nullish(),
  }),
  response: created(apiKey.extend({ token: z.string() })),
  errors: ['PERMISSION_NOT_HELD'],
  rateLimit: { perMinute: 30 },
})
export type CreateApiKeyData = z.output<typeof createApiKey.body>

export const revokeApiKey = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId/api-keys/:keyId',
  summary: 'Revoke an API key',
  access: { permission: 'tenant.update' },
  needs: 'inPerson',
  response: noContent(),
})
