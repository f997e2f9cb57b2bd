import * as z from 'zod'
import { defineJob } from '#platform/jobs'

export const tendConnections = defineJob({
  name: 'sso.tend-connections',
  data: z.object({}),
  cron: '40 3 * * *',
})
