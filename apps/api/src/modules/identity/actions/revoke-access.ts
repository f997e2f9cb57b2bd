import { Injectable } from '@nestjs/common'
import { DiscoveryService } from '@nestjs/core'
import type { Transaction } from '#platform/database'
import type { Revocation } from '../domain/revocation.ts'

export interface Revoker {
  /** Runs before a membership or an account is deleted, and is undone if that fails. */
  revoke(tx: Transaction, revocation: Revocation): Promise<void>
}

/** Marks the `Revoker` of a module that hands out access, such as keys, invitations or share links. */
export const Revokes = DiscoveryService.createDecorator()

/** The one step that every loss of access goes through, so that no kind of credential is missed. */
@Injectable()
export class RevokeAccess {
  constructor(private readonly discovery: DiscoveryService) {}

  async within(tx: Transaction, revocation: Revocation): Promise<void> {
    for (const { instance } of this.discovery.getProviders({ metadataKey: Revokes.KEY })) {
      await (instance as Revoker).revoke(tx, revocation)
    }
  }
}
