import * as z from 'zod'
import { defineJob } from '#platform/jobs'

export const deliverWebhook = defineJob({
  name: 'webhooks.deliver',
  data: z.object({
    tenantId: z.uuid(),
    endpointId: z.uuid(),
    deliveryId: z.uuid(),
    turn: z.int(),
    /** Since it was first sent, or last resent. */
    failures: z.int(),
  }),
  concurrency: { total: 200, perGroup: 4, group: ({ endpointId }) => endpointId },
})

export const pruneWebhooks = defineJob({
  name: 'webhooks.prune',
  data: z.object({}),
  cron: '20 3 * * *',
})
