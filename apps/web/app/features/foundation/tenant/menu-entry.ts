import type { Permission } from '@repo/contracts'
import type { Ordered } from '~/common/extensions'

export interface MenuEntry extends Ordered {
  /** Under the tenant's address. */
  path: `/${string}`
  icon: string
  label: string
  description: string
  permission?: Permission
}

/** What a feature's `menu.ts` exports. */
export type FeatureMenuEntry = (t: (key: string) => string) => MenuEntry

/** @public */
export type ProductMenuEntry = FeatureMenuEntry
