import * as z from 'zod'
import { asDetails, eventsAbout, noPayload } from '../feature/define-events.ts'
import { timestamp } from '../validation/fields.ts'

const ssoEvent = eventsAbout('tenant', 'sso.manage')
const domainEvent = ssoEvent(z.object({ domain: z.string() }), ({ domain }) => ({
  ofTenant: { name: domain },
}))

export default {
  'domain.added': domainEvent,
  'domain.verified': domainEvent,
  'domain.updated': domainEvent,
  'domain.removed': domainEvent,

  'sso.connected': ssoEvent(z.object({ issuer: z.string() }), ({ issuer }) => ({
    ofTenant: { name: issuer },
  })),
  'sso.updated': ssoEvent(
    z.object({ ssoRequired: z.boolean(), allowsJoining: z.boolean() }),
    asDetails,
  ),
  'sso.disconnected': ssoEvent(noPayload, asDetails),
  'sso.test_passed': ssoEvent(noPayload, asDetails),
  'sso.test_failed': ssoEvent(noPayload, asDetails),
  'sso.account_attached': eventsAbout('user', 'sso.manage')(
    z.object({ userId: z.uuid() }),
    ({ userId }) => ({ target: userId }),
  ),
  /** The last of its certificates has this many days left, or fewer. */
  'sso.certificate_expiring': ssoEvent(z.object({ days: z.int(), expiresAt: timestamp })),
}
