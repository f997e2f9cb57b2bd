import * as z from 'zod'
import { asDetails, eventsAbout } from '../feature/define-events.ts'

const changed = z.object({ keys: z.array(z.string()) })

export default {
  'setting.changed_by_user': eventsAbout('user', 'platform')(changed),
  'setting.changed_for_tenant': eventsAbout('tenant', 'member')(changed, asDetails),
  'setting.changed_for_platform': eventsAbout('setting', 'platform')(changed, asDetails),
}
