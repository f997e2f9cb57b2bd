import type { SecuritySection } from '~/features/foundation/auth'
import { PasskeySection } from './index'

export default {
  order: 20,
  render: () => h(PasskeySection),
} satisfies SecuritySection
