import type { Account, Permission, StaffRole } from '@repo/contracts'

export interface CallerMembership {
  tenantId: string
  permissions: Permission[]
  requiresSecondFactor: boolean
  isSuspended: boolean
}

export interface SignedInUser {
  userId: string
  sessionId: string
  locale: string
  isPlatformAdmin: boolean
  staffRole?: StaffRole | null
  signedInAt: Date
  hasSecondFactor: boolean
  impersonation: Account['impersonation']
  /** In the tenant that the request names if they belong to it, else in their first. */
  membership: CallerMembership | null
}

/** A program with an API key. It acts as the key's maker, in the key's tenant alone. */
export interface KeyHolder {
  apiKeyId: string
  userId: string
  locale: string
  membership: CallerMembership
  /** All that its maker holds, of which the key may have less. */
  makerPermissions: Permission[]
}

export type KnownCaller = SignedInUser | KeyHolder
