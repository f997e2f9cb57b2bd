import type { Ordered } from '~/common/extensions'

export interface AdminMenuEntry extends Ordered {
  /** Under `/admin`. */
  path: '' | `/${string}`
  icon: string
  label: string
  /** Entries with the same group stand together, apart from the others. */
  group?: string
}

/** What a feature's `admin-menu.ts` exports. */
export type AdminMenu = (t: (key: string) => string) => AdminMenuEntry[]
