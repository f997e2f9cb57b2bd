import { declarations } from '../generated/declarations.ts'
import type { FeatureDeclaration } from './define-feature.ts'
import { merge } from './merge.ts'
import type { NotificationType } from './notification-type.ts'

type NamesIn<Declaration, Part extends string> =
  Declaration extends Record<Part, infer Names>
    ? Names extends readonly (infer Name)[]
      ? Name
      : keyof Names
    : never

/** The names that any feature declares in one part of its `feature.ts`. */
export type Declared<Part extends keyof FeatureDeclaration> = NamesIn<
  (typeof declarations)[number],
  Part
>

const all: readonly FeatureDeclaration[] = declarations

export const declared = {
  permissions: merge(all.map(({ permissions = {} }) => permissions)),
  adminPermissions: all.flatMap(({ adminPermissions = [] }) => adminPermissions),
  staffPermissions: all.map(({ staffPermissions = {} }) => staffPermissions),
  errors: merge(all.map(({ errors = {} }) => errors)),
  settings: merge(all.map(({ settings = {} }) => settings)),
  notifications: merge<NotificationType>(all.map(({ notifications = {} }) => notifications)),
  reservedSlugs: all.flatMap(({ reservedSlugs = [] }) => reservedSlugs),
}

/** What a tenant with no plan may use, unless `ALLOWANCES_WITHOUT_PLAN` is set. */
export const defaultAllowances = merge(all.map(({ allowances = {} }) => allowances))
