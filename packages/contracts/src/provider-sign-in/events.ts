import * as z from 'zod'
import { eventsAbout } from '../feature/define-events.ts'

const event = eventsAbout('provider_account', 'platform')(z.object({ userId: z.uuid() }))

export default {
  'provider_account.attached': event,
  'provider_account.removed': event,
}
