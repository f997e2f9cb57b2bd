import * as z from 'zod'
import { listQuery } from '../http/list-query.ts'
import { accepted, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { timestamp } from '../validation/fields.ts'

/** Of a job's data, which may be secret, it has only the tenant. */
export const failedJob = z.object({
  id: z.uuid(),
  name: z.string(),
  tenantId: z.string().nullable(),
  error: z.string(),
  attempts: z.int(),
  /** Null once the queue has given up. */
  retriesAt: timestamp.nullable(),
  createdAt: timestamp,
})
export type FailedJob = z.output<typeof failedJob>

export const listFailedJobs = defineRoute({
  method: 'GET',
  path: '/admin/failed-jobs',
  summary: 'List the jobs whose last attempt failed',
  access: { admin: 'operations.view' },
  query: listQuery({ sorts: ['created_at'], defaultSort: '-created_at' }),
  response: paged(failedJob),
})
export type ListFailedJobsFilters = z.output<typeof listFailedJobs.query>

export const retryJob = defineRoute({
  method: 'POST',
  path: '/admin/failed-jobs/:jobId/retry',
  summary: 'Run a failed job again now',
  access: { admin: 'operations.replay' },
  needs: 'inPerson',
  response: accepted(z.null()),
})
