import * as z from 'zod'
import { eventsAbout } from '../feature/define-events.ts'
import { timestamp } from '../validation/fields.ts'

const userEvent = eventsAbout('user', 'platform')

const user = z.object({ userId: z.uuid() })
const auditUser = ({ userId }: z.input<typeof user>) => ({ target: userId })

export default {
  // What people do to their own account is not in the audit log.
  'user.created': userEvent(user),
  'user.updated': userEvent(user),
  'user.email_verified': userEvent(user),
  'user.email_changed': userEvent(user),
  'user.password_changed': userEvent(user),
  'user.sessions_ended': userEvent(user),

  'user.disabled': userEvent(user, auditUser),
  'user.enabled': userEvent(user, auditUser),
  'user.admin_granted': userEvent(user, auditUser),
  'user.admin_revoked': userEvent(user, auditUser),
  'user.platform_role_changed': userEvent(
    user.extend({ platformRole: z.string().nullable() }),
    ({ userId, platformRole }) => ({ target: userId, details: { platformRole } }),
  ),
  'user.mfa_reset': userEvent(user.extend({ reason: z.string() }), ({ userId, reason }) => ({
    target: userId,
    personal: { reason },
  })),
  'user.erased': userEvent(user, auditUser),

  'impersonation.started': userEvent(
    user.extend({ endsAt: timestamp, reason: z.string() }),
    ({ userId, endsAt, reason }) => ({ target: userId, details: { endsAt }, personal: { reason } }),
  ),
  /** A write by an impersonator that left no entry of its own. */
  'impersonation.acted': userEvent(user.extend({ request: z.string() }), ({ userId, request }) => ({
    target: userId,
    details: { request },
  })),
  'impersonation.ended': userEvent(user, auditUser),
}
