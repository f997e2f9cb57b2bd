import * as z from 'zod'
import { listQuery } from '../http/list-query.ts'
import { file, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { dayOrTime, id, line, timestamp } from '../validation/fields.ts'
import { auditActions } from './actions.ts'

/** An erased account keeps its id alone. A tenant sees the addresses of its present members only. */
const person = z.object({ id: z.uuid(), name: z.string().nullable(), email: z.string().nullable() })

/** Its name is today's, and null if it has none or no longer exists. */
const thing = z.object({ id: z.string(), name: z.string().nullable() })

export const auditEntry = z.object({
  id: z.uuid(),
  action: z.string(),
  tenant: thing.nullable(),
  /** During an impersonation, the admin. Null for Stripe, a job, the command line and a visitor. */
  actor: person.nullable(),
  impersonated: person.nullable(),
  apiKey: thing.nullable(),
  byPlatformAdmin: z.boolean(),
  /** Null where the action is done to the tenant itself. */
  target: thing
    .extend({
      type: z.string(),
      /** Its page under the tenant's URL, while it exists. */
      path: z.string().nullable(),
    })
    .nullable(),
  details: z.record(z.string(), z.unknown()),
  ipAddress: z.string().nullable(),
  createdAt: timestamp,
})
export type AuditEntry = z.output<typeof auditEntry>

/** `from` is included, and `before` is not. */
const filters = {
  action: z.enum(auditActions),
  actorId: id,
  targetId: line(255),
  from: dayOrTime,
  before: dayOrTime,
}
const order = { sorts: ['created_at'], defaultSort: '-created_at' } as const
const tenantQuery = listQuery({ ...order, filters })
const adminQuery = listQuery({ ...order, filters: { ...filters, tenantId: id } })

/** Unless it is given, it is the one that spreadsheets expect in the caller's language. */
const separator = z.enum(['comma', 'semicolon']).optional()
const csv = file('text/csv; charset=utf-8')

export const listAuditLog = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/audit-log',
  summary: 'List who changed what in the tenant',
  access: { permission: 'settings.view' },
  query: tenantQuery,
  response: paged(auditEntry),
})

export const exportAuditLog = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/audit-log/export',
  summary: 'The tenant’s audit log as CSV, newest first',
  access: { permission: 'settings.view' },
  query: tenantQuery.pick({ filter: true }).extend({ separator }),
  response: csv,
  rateLimit: { perMinute: 10 },
})

export const listAdminAuditLog = defineRoute({
  method: 'GET',
  path: '/admin/audit-log',
  summary: 'List who changed what, in every tenant and in the back office',
  access: { admin: 'audit.view' },
  query: adminQuery,
  response: paged(auditEntry),
})
export type ListAuditLogFilters = z.output<typeof listAdminAuditLog.query>

export const exportAdminAuditLog = defineRoute({
  method: 'GET',
  path: '/admin/audit-log/export',
  summary: 'The whole audit log as CSV, newest first',
  access: { admin: 'audit.view' },
  query: adminQuery.pick({ filter: true }).extend({ separator }),
  response: csv,
  rateLimit: { perMinute: 10 },
})
export type ExportAuditLogFilters = z.output<typeof exportAdminAuditLog.query>
