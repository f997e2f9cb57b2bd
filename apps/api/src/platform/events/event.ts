import { DiscoveryService } from '@nestjs/core'
import type { EventName } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import type { Origin } from '#platform/origin'

export interface DomainEvent {
  name: EventName
  /** Null for what concerns no tenant, such as an account or the catalog. */
  tenantId: string | null
  origin: Origin
  /** As JSON has it, and with only the fields of its schema. */
  payload: object
  /** The payload's fields that an update changed, if it gave the row from before. */
  changed?: string[]
}

export interface EventListener {
  hear(tx: Transaction, event: DomainEvent): Promise<void>
}

/**
 * Marks an `EventListener`, which hears every event in the transaction that emits it. It is for
 * mechanisms such as the audit log. To act on certain events, use `defineListener`.
 */
export const HearsEvents = DiscoveryService.createDecorator()
