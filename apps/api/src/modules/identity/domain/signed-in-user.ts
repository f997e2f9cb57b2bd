import type { Account, Permission, StaffRole } from '@repo/contracts'

export interface CallerMembership {
  tenantId: string
  permissions: Permission[]
  requiresSecondFactor: boolean
  isSuspended: boolean
  /** The tenant requires single sign-on of this caller, whose session is not from it. */
  lacksSso?: boolean
}

export interface SignedInUser {
  userId: string
  sessionId: string
  locale: string
  isPlatformAdmin: boolean
  staffRole?: StaffRole | null
  signedInAt: Date
  hasSecondFactor: boolean
  /** Set for a session from this tenant's identity provider. It must see no other tenant. */
  ssoTenantId?: string | null
  managesAccount?: boolean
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
