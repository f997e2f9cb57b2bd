import type { Permission } from '@repo/contracts'
import type { Extension } from '~/common/extensions'

/** A feature's `settings-section.ts`: a section of the tenant's settings page. */
export type SettingsSection = Extension<{ can: (permission: Permission) => boolean }>
