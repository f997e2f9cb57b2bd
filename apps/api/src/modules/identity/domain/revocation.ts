import type { Permission } from '@repo/contracts'

/** Someone's access is being taken away. */
export type Revocation =
  // These mostly come in the tenant's transaction. Name the tenant in each query all the same.
  | { cause: 'removal' | 'demotion'; tenantId: string; userIds: string[]; stillHeld: Permission[] }
  | { cause: 'suspension' | 'closure'; tenantId: string }
  // These come in a system transaction. An eviction is of whoever registered another person's email address.
  | {
      cause: 'disabling' | 'erasure' | 'eviction' | 'mfaReset' | 'platformRoleChange'
      userId: string
    }
  | { cause: 'passwordChange'; userId: string; keepSessionId: string }
  | { cause: 'passwordReset'; userId: string; withApiKeys?: boolean }
