import { Injectable } from '@nestjs/common'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import type { Origin } from '#platform/origin'
import { isAudited } from './audit.ts'

interface Write {
  tenantId: string
  userId: string
  request: string
}

@Injectable()
export class NoteImpersonatedWrite {
  constructor(private readonly db: Database) {}

  async run(origin: Origin, { tenantId, ...write }: Write): Promise<void> {
    if (isAudited(origin)) return
    await this.db.forTenant(tenantId, (tx) => emit(tx, 'impersonation.acted', write, { origin }))
  }
}
