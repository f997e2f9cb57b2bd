import * as z from 'zod'
import { asTenantData, eventsAbout } from '../feature/define-events.ts'
import { timestamp } from '../validation/fields.ts'

const keyEvent = eventsAbout('api_key', 'tenant.update')
const key = z.object({ id: z.uuid(), name: z.string() })

export default {
  'api_key.created': keyEvent(
    key.extend({ permissions: z.array(z.string()), expiresAt: timestamp.nullable() }),
    ({ id, name, permissions, expiresAt }) => ({
      target: id,
      details: { permissions, expiresAt: expiresAt ?? undefined },
      ofTenant: { name },
    }),
  ),
  'api_key.revoked': keyEvent(key, asTenantData),
}
