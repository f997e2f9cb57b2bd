import { randomUUID } from 'node:crypto'
import { Injectable, type OnModuleInit } from '@nestjs/common'
import {
  events,
  notificationTypes,
  permissions,
  truncate,
  type NotificationType,
} from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { StartupError } from '#platform/errors'
import { HearsEvents, type DomainEvent, type EventListener } from '#platform/events'
import { Jobs } from '#platform/jobs'
import type { StoredValues } from '../domain/wording.ts'
import { notifyMembers } from '../dto/jobs.ts'

type Payload = Partial<Record<string, string>>

const types = Object.entries(notificationTypes)

/** Costs the request one row, and one job for each type of notification, whatever the size of the team. */
@HearsEvents()
@Injectable()
export class HearEvents implements EventListener, OnModuleInit {
  constructor(private readonly jobs: Jobs) {}

  onModuleInit(): void {
    for (const [type, { on = type, to }] of types) {
      const unknown =
        on in events ? typeof to === 'string' && !permissions.some((one) => one === to) && to : on
      if (unknown)
        throw new StartupError(
          `The notification ${type} names ${unknown}, which no feature declares.`,
        )
    }
  }

  async hear(tx: Transaction, event: DomainEvent): Promise<void> {
    const { name, tenantId, changed } = event
    const audience = events[name].permission
    if (!tenantId || audience === 'platform') return
    await tx.liveChange.createMany({
      data: { tenantId, topic: name.replace(/\..*/, ''), audience },
    })

    for (const [type, declared] of types) {
      const { on = type, whenChanged, to } = declared
      if (on !== name || (whenChanged && changed?.includes(whenChanged) === false)) continue
      const userId = typeof to === 'object' ? (event.payload as Payload)[to.field] : undefined
      if (typeof to === 'object' && !userId) continue
      await this.jobs.enqueue(tx, notifyMembers, {
        ...describe(type, declared, event),
        tenantId,
        userId,
      })
    }
  }
}

function describe(
  type: string,
  { to, once, values = [], page }: NotificationType,
  event: DomainEvent,
) {
  const payload = event.payload as Payload
  const { actorId } = event.origin
  const list = events[event.name].page ?? ''
  const ofRow =
    list && payload.id && !event.name.endsWith('.deleted') ? `${list}/${payload.id}` : list
  const kept = (value: unknown) =>
    typeof value === 'string'
      ? truncate(value, 200)
      : typeof value === 'boolean'
        ? String(value)
        : (value ?? '')
  return {
    type,
    key: once ? [type, ...once.map((field) => payload[field])].join(' ') : randomUUID(),
    exceptIds: [actorId, typeof to === 'string' ? payload.userId : undefined].filter(
      (id) => typeof id === 'string',
    ),
    personId: typeof to === 'string' ? (payload.userId ?? actorId) : actorId,
    page: page ?? ofRow,
    values: Object.fromEntries(
      values.map((field) => [field, kept(payload[field])]),
    ) as StoredValues,
  }
}
