import type { SecuritySection } from '~/features/foundation/auth'
import { DeviceSection } from './index'

export default {
  order: 40,
  render: () => h(DeviceSection),
} satisfies SecuritySection
