import type { AdminPermission } from '@repo/contracts'
import type { Ordered } from '~/common/extensions'

export interface AdminMenuEntry extends Ordered {
  /** Under `/admin`. */
  path: '' | `/${string}`
  icon: string
  label: string
  /** What opens it and the pages under it. Without one, only the role `admin` does. */
  permission?: AdminPermission
  /** Entries with the same group stand together, apart from the others. */
  group?: string
}

/** What a feature's `admin-menu.ts` exports. */
export type AdminMenu = (t: (key: string) => string) => AdminMenuEntry[]
