import { extensionPoint } from '~/common/extensions'
import type { SettingsSection } from '~/features/foundation/tenant'

export const SettingsSections = extensionPoint(
  import.meta.glob<SettingsSection>('../features/*/*/settings-section.ts', {
    eager: true,
    import: 'default',
  }),
)
