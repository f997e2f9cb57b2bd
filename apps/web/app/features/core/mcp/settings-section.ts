import type { SettingsSection } from '~/features/foundation/tenant'
import McpSection from './components/McpSection.vue'

export default {
  order: 12,
  render: ({ can }) => can('tenant.update') && h(McpSection),
} satisfies SettingsSection
