import { declared, type Declared } from '../feature/declared.ts'

/** A feature declares its own in its `feature.ts`. */
const own = ['operations.view', 'operations.replay'] as const

export type AdminPermission = (typeof own)[number] | Declared<'adminPermissions'>

/** What the back office's routes ask for. Every platform admin holds all of them. */
export const adminPermissions = [...declared.adminPermissions, ...own] as AdminPermission[]
