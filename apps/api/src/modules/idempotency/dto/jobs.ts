import * as z from 'zod'
import { defineJob } from '#platform/jobs'

export const pruneRequests = defineJob({
  name: 'idempotency.prune',
  data: z.object({}),
  cron: '5 * * * *',
})
