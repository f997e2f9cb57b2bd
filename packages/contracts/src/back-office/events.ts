import * as z from 'zod'
import { asDetails, eventsAbout } from '../feature/define-events.ts'

export default {
  'job.retried': eventsAbout('job', 'platform')(
    z.object({ id: z.string(), name: z.string() }),
    asDetails,
  ),
}
