import type { SettingsSection } from '~/features/foundation/tenant'
import { SettingsForm } from './index'

export default {
  order: 7,
  render: ({ can }) => can('tenant.update') && h(SettingsForm, { scope: 'tenant' }),
} satisfies SettingsSection
