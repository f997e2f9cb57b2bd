import type { SecuritySection } from '~/features/foundation/auth'
import { ProviderSection } from './index'

export default {
  order: 30,
  render: () => h(ProviderSection),
} satisfies SecuritySection
