import type { SecuritySection } from '~/features/foundation/auth'
import { TotpSection } from './index'

export default {
  order: 10,
  render: () => h(TotpSection),
} satisfies SecuritySection
