import { Injectable } from '@nestjs/common'
import type { Transaction } from '#platform/database'

/** Something that another module keeps about a user. */
export interface AccountPart {
  /** Its key in the user's export. */
  name: string
  /** For the export, so without secrets. */
  list: (tx: Transaction, userId: string) => Promise<object[]>
  /** Runs when an unverified registrant is evicted. `@Revokes` hears of every other loss of access too. */
  revoke?: (tx: Transaction, userId: string) => Promise<unknown>
  /** Each that it lists signs in with two factors by itself, as a passkey does. */
  isMultiFactor?: true
  /** Erases what the schema's `onDelete` rules cannot, just before the user is deleted. */
  erase?: (tx: Transaction, userId: string) => Promise<unknown>
}

export interface SecondFactor {
  isEnabled: (userId: string) => Promise<boolean>
  /** Whether the code was right. It never is a second time. */
  spend: (userId: string, code: string) => Promise<boolean>
}

/** Modules add themselves here as they start, so that each can be deleted without touching this one. */
@Injectable()
export class AccountParts {
  /** Set by the module that does single sign-on. Without it no tenant requires that, or its members could not get in. */
  offersSso = false
  readonly all: AccountPart[] = []
  secondFactor?: SecondFactor

  add(part: AccountPart): void {
    this.all.push(part)
  }
}
