import { events, publicEvents, timestamp } from '@repo/contracts'
import * as z from 'zod'
import type { Models } from './models.ts'

const HEADERS = {
  'webhook-id': 'The same for every attempt. Use it to drop duplicates.',
  'webhook-timestamp': 'When this attempt was made, in seconds since 1970.',
  'webhook-signature': 'Verify it with any Standard Webhooks library and the endpoint’s secret.',
}

export function describeWebhooks(models: Models): object {
  const parameters = Object.entries(HEADERS).map(([name, description]) => ({
    ...{ name, description, in: 'header', required: true },
    schema: { type: 'string' },
  }))
  const operations = publicEvents().map((name) => {
    const { payload, sentAs = payload, permission } = events[name]
    const schema = models.sent(z.object({ type: z.literal(name), timestamp, data: sentAs }))
    const post = {
      operationId: name,
      summary: name,
      description:
        permission === 'member'
          ? 'Any endpoint may get it.'
          : `The endpoint’s maker needs \`${permission}\`.`,
      security: [],
      parameters,
      requestBody: { required: true, content: { 'application/json': { schema } } },
      responses: {
        '2XX': { description: 'Received. Anything else is retried for three days.' },
        410: { description: 'Turns the endpoint off.' },
      },
    }
    return [name, { post }] as const
  })
  return Object.fromEntries(operations)
}
