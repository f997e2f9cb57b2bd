import * as z from 'zod'
import { defineJob } from '#platform/jobs'

export const pruneAuditLog = defineJob({
  name: 'audit-log.prune',
  data: z.object({}),
  cron: '40 3 * * *',
})
