import * as z from 'zod'
import { defineJob, defineListener } from '#platform/jobs'

export const collectBlobs = defineJob({
  name: 'files.collect',
  data: z.object({ ids: z.array(z.uuid()).optional() }),
})

export const sweepFiles = defineJob({ name: 'files.sweep', data: z.object({}), cron: '35 * * * *' })

export const sweepAfterErasure = defineListener({
  name: 'files.sweep-after-erasure',
  on: ['user.erased'],
})
