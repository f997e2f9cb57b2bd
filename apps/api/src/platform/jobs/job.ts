import { DiscoveryService } from '@nestjs/core'
import { events, type EventName, type EventPayload, type EventTenantId } from '@repo/contracts'
import * as z from 'zod'
import type { Settings } from '#platform/config'

/** A name for several events, which `Jobs.publish` can also send by itself. */
export interface TenantEvent {
  name: string
  standsFor?: EventName[]
}

export interface Job<Schema extends z.ZodType<object> = z.ZodType<object>> {
  name: string
  data: Schema
  /** Also runs by itself at these times, in UTC, with `{}` as its data. */
  cron?: string
  /** Also runs after each of these events, with `{ tenantId }` as its data. */
  on?: (EventName | TenantEvent)[]
  /** Set by `defineListener` and `defineTenantJob`. */
  kind?: 'listener' | 'perTenant'
  /**
   * For jobs that wait on servers which may hang: a worker runs `total` at once, and never waits for
   * one to start the next. At most `perGroup` of a `group` run anywhere. Each must end within 15 seconds.
   */
  concurrency?: { total: number; perGroup: number; group(data: z.input<Schema>): string }
  delaySeconds?: (settings: Settings) => number
}

export type JobData<Definition extends Job> = z.output<Definition['data']>

export function defineJob<Schema extends z.ZodType<object>>(job: Job<Schema>): Job<Schema> {
  return job
}

/** What a listener's action is given. */
type Heard<Name extends EventName> = {
  [One in Name]: {
    name: One
    tenantId: EventTenantId<One>
    /** Null for Stripe, a job, the command line and a visitor. */
    actorId: string | null
    payload: EventPayload<One>
    changed?: string[]
  }
}[Name]

/**
 * A job that runs after each of these events, and is given the event.
 * @public
 */
export function defineListener<Name extends EventName>(
  job: Pick<Job, 'name' | 'delaySeconds'> & { on: Name[] },
): Job<z.ZodType<Heard<Name>>> {
  const envelope = z.object({
    tenantId: z.uuid().nullable(),
    actorId: z.uuid().nullable(),
    changed: z.array(z.string()).optional(),
  })
  const data = z.union(
    job.on.map((name) => envelope.extend({ name: z.literal(name), payload: events[name].payload })),
  )
  return { ...job, kind: 'listener', data: data as z.ZodType as z.ZodType<Heard<Name>> }
}

/**
 * A job that runs at these times for each tenant that is neither closed nor suspended.
 * @public
 */
export function defineTenantJob(job: { name: string; cron: string }) {
  return defineJob({ ...job, kind: 'perTenant', data: z.object({ tenantId: z.uuid() }) })
}

export interface JobHandler {
  run(data: object): Promise<unknown>
}

/** Marks the action whose `run` does a job. A job is retried, so it must be safe to run twice. */
export const Handles = DiscoveryService.createDecorator<Job>()
