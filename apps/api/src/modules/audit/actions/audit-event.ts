import { Injectable } from '@nestjs/common'
import { events, snakeCase } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { HearsEvents, type DomainEvent, type EventListener } from '#platform/events'
import { TITLE } from '../domain/details.ts'
import { audit } from './audit.ts'

@HearsEvents()
@Injectable()
export class AuditEvent implements EventListener {
  async hear(
    tx: Transaction,
    { name, tenantId, origin, payload, changed }: DomainEvent,
  ): Promise<void> {
    const record = events[name].audit?.(payload)
    if (!record) return

    const title = { [TITLE]: record.title ?? undefined }
    const isAboutUser = events[name].about === 'user'
    await audit(tx, name, {
      target: record.target,
      tenantId: tenantId ?? undefined,
      details: { ...record.details, changed: changed?.map(snakeCase) },
      ofTenant: { ...record.ofTenant, ...(isAboutUser ? {} : title) },
      personal: { ...record.personal, ...(isAboutUser ? title : {}) },
      origin,
    })
  }
}
