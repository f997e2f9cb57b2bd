import type * as z from 'zod'
import { eventLists } from '../generated/event-lists.ts'
import type { EventDefinition } from './define-events.ts'
import { merge } from './merge.ts'

type EventList = (typeof eventLists)[number]
type NamesIn<List> = List extends unknown ? keyof List : never
type SchemaIn<List, Name extends string> =
  List extends Record<Name, { payload: infer Schema }> ? Schema : never

export type EventName = NamesIn<EventList>

export type EventPayload<Name extends EventName> = z.output<SchemaIn<EventList, Name>>

/** Only an event that no member may see can be without a tenant. */
export type EventTenantId<Name extends EventName> =
  Extract<EventList, Record<Name, { permission: 'platform' }>> extends never
    ? string
    : string | null

/** Every domain event, by name. */
export const events = merge<EventDefinition>(eventLists) as Record<EventName, EventDefinition>

/** Those that a tenant's own systems may hear of. */
export function publicEvents(): EventName[] {
  const names = Object.keys(events) as EventName[]
  return names
    .filter((name) => events[name].isPublic && events[name].permission !== 'platform')
    .sort()
}
