import type { SettingsSection } from '~/features/foundation/tenant'
import { PictureSection } from './index'

export default {
  order: 5,
  render: ({ can }) => can('tenant.update') && h(PictureSection, { kind: 'logo' }),
} satisfies SettingsSection
