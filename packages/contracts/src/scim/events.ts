import * as z from 'zod'
import { asDetails, eventsAbout } from '../feature/define-events.ts'

const tokenEvent = eventsAbout('scim_token', 'sso.manage')(z.object({ id: z.uuid() }), asDetails)
const userEvent = eventsAbout('user', 'sso.manage')(
  z.object({ userId: z.uuid() }),
  ({ userId }) => ({ target: userId }),
)
const groupEvent = eventsAbout('scim_group', 'sso.manage')(
  z.object({ id: z.uuid(), displayName: z.string() }),
  ({ id, displayName }) => ({ target: id, title: displayName }),
)

export default {
  'scim_token.created': tokenEvent,
  'scim_token.revoked': tokenEvent,
  /** Its maker has lost access. */
  'scim_token.lapsed': tokenEvent,
  'scim_user.created': userEvent,
  'scim_user.updated': userEvent,
  'scim_user.deleted': userEvent,
  'scim_group.created': groupEvent,
  'scim_group.updated': groupEvent,
  'scim_group.mapped': groupEvent,
  'scim_group.deleted': groupEvent,
}
