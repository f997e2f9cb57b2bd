import * as z from 'zod'
import { defineJob } from '#platform/jobs'

export const notifyMembers = defineJob({
  name: 'inbox.notify-members',
  data: z.object({
    type: z.string(),
    key: z.string(),
    tenantId: z.uuid(),
    /** Set when the type names one recipient. */
    userId: z.uuid().optional(),
    exceptIds: z.array(z.uuid()),
    personId: z.uuid().optional(),
    page: z.string(),
    values: z.record(
      z.string(),
      z.union([z.string(), z.number(), z.record(z.string(), z.string())]),
    ),
  }),
})

export const pruneInbox = defineJob({
  name: 'inbox.prune',
  data: z.object({}),
  cron: '*/10 * * * *',
})
