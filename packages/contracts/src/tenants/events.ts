import * as z from 'zod'
import { asDetails, asTenantData, eventsAbout, noPayload } from '../feature/define-events.ts'

const tenantEvent = eventsAbout('tenant', 'member')
const settingsEvent = eventsAbout('tenant', 'settings.view')

/** Only the settings that changed. */
const settings = z
  .object({
    requiresSecondFactor: z.boolean().optional(),
    onboardingCompleted: z.boolean().optional(),
  })
  .loose()

export default {
  'tenant.created': tenantEvent(z.object({ name: z.string() }), asTenantData),
  'tenant.updated': settingsEvent(
    settings,
    ({ requiresSecondFactor, onboardingCompleted, ...ofTenant }) => ({
      details: { requiresSecondFactor, onboardingCompleted },
      ofTenant,
    }),
  ),
  'tenant.owner_email_changed': tenantEvent(noPayload),
  'tenant.closed': tenantEvent(noPayload, asDetails),
  'tenant.suspended': settingsEvent(z.object({ reason: z.string().nullish() }), ({ reason }) => ({
    ofTenant: { reason: reason ?? undefined },
  })),
  'tenant.restored': tenantEvent(noPayload, asDetails),
}
