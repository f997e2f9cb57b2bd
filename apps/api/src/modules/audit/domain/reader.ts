import type { Permission } from '@repo/contracts'

/** Whose log is read: one tenant's, by a member, or all of it, by a platform admin. */
export type Reader =
  { tenantId: string; can: (permission: Permission) => boolean } | 'platformAdmin'
