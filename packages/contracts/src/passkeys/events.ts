import * as z from 'zod'
import { eventsAbout } from '../feature/define-events.ts'

const event = eventsAbout('passkey', 'platform')(z.object({ userId: z.uuid() }))

export default {
  'passkey.added': event,
  'passkey.removed': event,
}
