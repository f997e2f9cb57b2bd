import * as z from 'zod'
import { eventsAbout } from '../feature/define-events.ts'
import { timestamp } from '../validation/fields.ts'

const tenantEvent = eventsAbout('tenant', 'settings.view')
const feature = z.object({ code: z.string() })

export default {
  /** A use has taken a quota to 80% or to 100%. `names` has the feature's name by language. */
  'quota.reached': eventsAbout(
    'tenant',
    'billing.manage',
  )(
    feature.extend({
      names: z.record(z.string(), z.string()),
      percent: z.int(),
      periodStart: timestamp,
    }),
  ),
  'entitlement.overridden': tenantEvent(
    feature.extend({
      value: z.int().nullable(),
      reason: z.string(),
      expiresAt: timestamp.nullable(),
    }),
    ({ reason, ...details }) => ({ details, ofTenant: { reason } }),
  ),
  'entitlement.override_ended': tenantEvent(feature, (details) => ({ details })),
}
