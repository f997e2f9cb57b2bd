import * as z from 'zod'
import { asDetails, asPersonal, eventsAbout, noPayload } from '../feature/define-events.ts'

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
  'tenant.created': tenantEvent(z.object({ name: z.string() }), asPersonal),
  'tenant.updated': settingsEvent(
    settings,
    ({ requiresSecondFactor, onboardingCompleted, ...personal }) => ({
      details: { requiresSecondFactor, onboardingCompleted },
      personal,
    }),
  ),
  'tenant.owner_email_changed': tenantEvent(noPayload),
  'tenant.closed': tenantEvent(noPayload, asDetails),
  'tenant.suspended': settingsEvent(z.object({ reason: z.string().nullish() }), ({ reason }) => ({
    personal: { reason: reason ?? undefined },
  })),
  'tenant.restored': tenantEvent(noPayload, asDetails),
}
