import * as z from 'zod'
import type { Permission } from '../access/permissions.ts'

/** What the audit log keeps of an event. */
export interface AuditRecord {
  /** The id of what was changed, unless that is the tenant. */
  target?: string
  /** Kept for ever, so nothing that a customer typed. */
  details?: Record<string, unknown>
  /** What was typed about the tenant's own things. It stays until the tenant is purged. */
  ofTenant?: Record<string, unknown>
  /** Erased with the target if that is a user, else with the actor. Each is cut to 500 characters. */
  personal?: Record<string, unknown>
  /** What the target is called. It is kept like `ofTenant`, or for a user like `personal`. */
  title?: string | null
}

type Audience = Permission | 'member' | 'platform'

export interface EventDefinition<
  Payload extends z.ZodType<object> = z.ZodType<object>,
  Seen extends Audience = Audience,
> {
  /** The kind of thing that it happens to, such as `ticket`. */
  about: string
  payload: Payload
  /** Who may see it: a member with this permission, any member, or only the platform. */
  permission: Seen
  /** Without it, the event leaves no entry in the audit log. */
  audit?(payload: z.input<Payload>): AuditRecord
  /** The page under the tenant's URL that lists such things. Each has its own at `<page>/<id>`. */
  page?: `/${string}`
  /** A tenant's webhooks may hear of it, with its payload as their `data`. That is then part of your public API. */
  isPublic?: boolean
  /** For Tenon's own events: the `data` that webhooks get in place of the payload. */
  sentAs?: z.ZodType
}

/**
 * One entry of the object that a feature's `events.ts` exports by default, under a name such as `ticket.solved`.
 * @public
 */
export function defineEvent<Payload extends z.ZodType<object>, Seen extends Audience>(
  event: EventDefinition<Payload, Seen>,
): EventDefinition<Payload, Seen> {
  return event
}

/** Several events of one kind of thing that are seen by the same people. */
export function eventsAbout<Seen extends Audience>(about: string, permission: Seen) {
  return <Payload extends z.ZodType<object>>(
    payload: Payload,
    audit?: (payload: z.input<Payload>) => AuditRecord,
  ) => defineEvent({ about, permission, payload, audit })
}

/** `<about>.created`, `.updated` and `.deleted`, each with the whole row, and public. The audit log keeps its title alone. */
export function rowEvents<
  About extends string,
  Row extends z.ZodType<{ id: string }, { id: string }>,
>(
  about: About,
  {
    title,
    ...event
  }: Omit<EventDefinition<Row, Permission>, 'about' | 'audit'> & {
    title?: (row: z.input<Row>) => string | null
  },
) {
  const definition = defineEvent({
    isPublic: true,
    ...event,
    about,
    audit: (row) => ({ target: row.id, title: title?.(row) }),
  })
  const entries = ['created', 'updated', 'deleted'].map((verb) => [`${about}.${verb}`, definition])
  return Object.fromEntries(entries) as Record<
    `${About}.${'created' | 'updated' | 'deleted'}`,
    EventDefinition<Row, Permission>
  >
}

/** Makes an event public, with another `data` than its payload. */
export function sentAs<Event extends object>(data: z.ZodType, event: Event): Event {
  return { ...event, isPublic: true, sentAs: data }
}

export const noPayload = z.object({})

/** For `audit`: the event's `id` is the target, and the rest is kept for ever. */
export const asDetails = ({
  id,
  ...details
}: {
  id?: string
  [field: string]: unknown
}): AuditRecord => ({ target: id, details })

/** For `audit`: the event's `id` is the target, and the rest stays as long as the tenant. */
export const asTenantData = ({
  id,
  ...ofTenant
}: {
  id?: string
  [field: string]: unknown
}): AuditRecord => ({ target: id, ofTenant })

/**
 * For `<about>.imported`, which an import emits once in place of a `.created` for each row.
 * @public
 */
export function importEvent(permission: Permission) {
  const event = eventsAbout('tenant', permission)(z.object({ count: z.int() }), asDetails)
  return { ...event, isPublic: true }
}
