/** What every way of signing in gives: who has shown up. Only StartSession lets them in. */
export interface Proof {
  userId: string
  /** As read before the check, so that a reset in the meantime voids the proof. */
  credentialsVersion: number
  /** The second factor, if it was given. */
  code?: string | null
  /** It has two factors in itself, as a passkey that asked for a PIN or a fingerprint does. */
  isMultiFactor?: boolean
  remember?: boolean
  /** From a tenant's identity provider, whose word counts in that tenant alone. */
  sso?: { tenantId: string; managesAccount: boolean }
}

export function proofOf(user: { id: string; credentialsVersion: number }): Proof {
  return { userId: user.id, credentialsVersion: user.credentialsVersion }
}

export interface Device {
  ipAddress?: string
  userAgent?: string
}
