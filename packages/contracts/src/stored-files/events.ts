import * as z from 'zod'
import { asDetails, eventsAbout, noPayload } from '../feature/define-events.ts'

// An upload is no colleague's business until a row takes it.
const fileEvent = eventsAbout('stored_file', 'platform')(z.object({ id: z.uuid() }))

export default {
  'stored_file.uploaded': fileEvent,
  'stored_file.removed': fileEvent,
  'user.avatar_changed': eventsAbout('user', 'platform')(z.object({ userId: z.uuid() })),
  'tenant.logo_changed': eventsAbout('tenant', 'member')(noPayload, asDetails),
}
