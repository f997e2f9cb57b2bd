import * as z from 'zod'
import { eventsAbout } from '../feature/define-events.ts'

const event = eventsAbout('totp', 'platform')(z.object({ userId: z.uuid() }))

export default {
  'totp.enabled': event,
  'totp.disabled': event,
  'totp.recovery_codes_replaced': event,
}
