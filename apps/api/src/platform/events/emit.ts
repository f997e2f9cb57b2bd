import { isDeepStrictEqual } from 'node:util'
import { Injectable, type OnModuleInit } from '@nestjs/common'
import { DiscoveryService } from '@nestjs/core'
import { events, type EventName, type EventPayload } from '@repo/contracts'
import { contextOf, Database, SystemDatabase, type Transaction } from '#platform/database'
import { currentOrigin, type Origin } from '#platform/origin'
import { HearsEvents, type EventListener } from './event.ts'

interface Options<Payload> {
  /** The row before an update, from which the changed fields follow. */
  before?: Payload
  /** Needed only in a system transaction. */
  tenantId?: string
  /** In place of the request's. */
  origin?: Origin
}

/** By connection, since tests run several apps in one process. */
const listeners = new WeakMap<object, EventListener[]>()

/** Says that something happened. Whatever follows from it is stored in `tx`, and exists only if that commits. */
export async function emit<Name extends EventName>(
  tx: Transaction,
  name: Name,
  data: EventPayload<Name>,
  { before, tenantId, origin = currentOrigin() }: Options<EventPayload<Name>> = {},
): Promise<void> {
  const context = contextOf(tx)

  const encode = (value: unknown) =>
    events[name].payload.encode(value as object) as Record<string, unknown>
  const payload = encode(data)
  const changed = before === undefined ? undefined : changedFields(encode(before), payload)
  const event = { name, tenantId: tenantId ?? context.tenantId ?? null, origin, payload, changed }
  if (!event.tenantId && events[name].permission !== 'platform')
    throw new Error(`${name} needs a tenant: in a system transaction, give its tenantId.`)
  for (const listener of listeners.get(context.connection) ?? []) await listener.hear(tx, event)
}

function changedFields(before: Record<string, unknown>, after: Record<string, unknown>): string[] {
  // `customer` only shows what `customerId` holds.
  const isDerived = (field: string) => field === 'updatedAt' || `${field}Id` in after
  return Object.keys(after).filter(
    (field) => !isDerived(field) && !isDeepStrictEqual(before[field], after[field]),
  )
}

@Injectable()
export class EventDispatcher implements OnModuleInit {
  constructor(
    private readonly discovery: DiscoveryService,
    private readonly db: Database,
    private readonly system: SystemDatabase,
  ) {}

  onModuleInit(): void {
    const providers = this.discovery.getProviders({ metadataKey: HearsEvents.KEY })
    const found = providers.map(({ instance }) => instance as EventListener)
    for (const connection of [this.db, this.system]) listeners.set(connection, found)
  }
}
