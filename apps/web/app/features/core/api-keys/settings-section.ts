import type { SettingsSection } from '~/features/foundation/tenant'
import { ApiKeySection } from './index'

export default {
  order: 10,
  render: ({ can }) => can('tenant.update') && h(ApiKeySection),
} satisfies SettingsSection
