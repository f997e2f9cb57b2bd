import { file } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'

/** The JSON of each `change` event. A topic is what comes before the dot in a domain event's name. */
export interface StreamedChange {
  tenant_id: string
  topic: string
}

export const streamChanges = defineRoute({
  method: 'GET',
  path: '/stream',
  summary: 'Server-Sent Events that say when something has changed in one’s tenants',
  access: 'user',
  needs: 'inPerson',
  inSsoSession: true,
  response: file('text/event-stream'),
})
