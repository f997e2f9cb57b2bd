import * as z from 'zod'
import { defineJob } from '#platform/jobs'

export const resealSecrets = defineJob({
  name: 'totp.reseal-secrets',
  data: z.object({}),
  cron: '50 3 * * *',
})
