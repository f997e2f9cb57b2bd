import * as z from 'zod'
import { asTenantData, eventsAbout, sentAs } from '../feature/define-events.ts'
import { invitation as wholeInvitation } from './invitations.ts'
import { teamMember } from './members.ts'

const memberEvent = eventsAbout('user', 'member')
const invitationEvent = eventsAbout('invitation', 'team.invite')
const roleEvent = eventsAbout('role', 'member')

const member = z.object({ userId: z.uuid() })
const formerMember = teamMember.pick({ id: true })
const invitation = z.object({ id: z.uuid(), email: z.string() })
const sentInvitation = invitation.extend({ role: z.string() })
const role = z.object({ id: z.uuid(), name: z.string(), permissions: z.array(z.string()) })
const roleChange = role.partial({ name: true, permissions: true })

const auditMember = ({ userId, role, ...details }: { userId: string; role?: string }) => ({
  target: userId,
  details,
  personal: { role },
})
const auditRole = ({ id, name, permissions }: z.input<typeof roleChange>) => ({
  target: id,
  details: { permissions },
  ofTenant: { name },
})

export default {
  'member.joined': sentAs(
    teamMember,
    memberEvent(member.extend({ role: z.string() }), auditMember),
  ),
  'member.role_changed': sentAs(
    teamMember,
    memberEvent(member.extend({ roleId: z.uuid(), role: z.string() }), auditMember),
  ),
  'member.made_owner': sentAs(
    teamMember,
    memberEvent(member.extend({ formerOwnerId: z.uuid() }), auditMember),
  ),
  'member.removed': sentAs(formerMember, memberEvent(member, auditMember)),
  'member.left': sentAs(formerMember, memberEvent(member, auditMember)),

  'invitation.sent': sentAs(wholeInvitation, invitationEvent(sentInvitation, asTenantData)),
  'invitation.resent': sentAs(wholeInvitation, invitationEvent(sentInvitation, asTenantData)),
  'invitation.revoked': sentAs(wholeInvitation, invitationEvent(invitation, asTenantData)),
  'invitation.declined': sentAs(wholeInvitation, invitationEvent(invitation, asTenantData)),

  'role.created': roleEvent(role, auditRole),
  'role.updated': roleEvent(roleChange, auditRole),
  'role.deleted': roleEvent(role.omit({ permissions: true }), auditRole),
}
