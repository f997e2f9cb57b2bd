import type { NotificationType } from './notification-type.ts'
import type { Setting } from './setting.ts'

export const builtInRoles = ['owner', 'admin', 'member'] as const
export type BuiltInRole = (typeof builtInRoles)[number]

export const owner = ['owner'] as const
export const admins = ['owner', 'admin'] as const
export const everyone = [...builtInRoles] as const

/** The platform roles besides `admin`, which holds everything. */
export const staffRoles = ['support', 'catalog_manager'] as const
export type StaffRole = (typeof staffRoles)[number]

export interface FeatureDeclaration {
  /** For a module of Tenon's: `pnpm remove-feature` may take it out. */
  isOptional?: true
  /** Each of its permissions, with the built-in roles that hold it. */
  permissions?: Record<`${string}.${string}`, readonly BuiltInRole[]>
  /** What its back-office routes ask for. */
  adminPermissions?: readonly `${string}.${string}`[]
  /** Which of those the other platform roles hold. */
  staffPermissions?: Partial<Record<StaffRole, readonly `${string}.${string}`[]>>
  /** Each of its error codes, with the HTTP status. The message is `errors.<CODE>` in the API. */
  errors?: Record<Uppercase<string>, number>
  /** What a tenant with no plan may use, by the catalog's code: a quota, or true for no limit. */
  allowances?: Record<string, number | true>
  /** What users, tenants or the platform can choose, by a key such as `tickets.default_priority`. */
  settings?: Record<string, Setting>
  /** Each under the name of the event that causes it, unless it has an `on`. */
  notifications?: Record<`${string}.${string}`, NotificationType>
  /** Its top-level pages, whose names no tenant may then take. */
  reservedSlugs?: readonly string[]
}

/** The default export of a feature's `feature.ts`, which imports nothing else. */
export function defineFeature<const Declaration extends FeatureDeclaration>(
  declaration: Declaration,
): Declaration {
  return declaration
}
