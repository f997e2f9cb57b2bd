import { Injectable } from '@nestjs/common'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { emit } from '#platform/events'

@Injectable()
export class DeleteProjectNote {
  constructor(private readonly db: Database) {}

  run(actor: Member, id: string): Promise<void> {
    return this.db.forTenant(actor.tenantId, async (tx) => {
      const note = await tx.projectNote.delete({ where: { id } })
      await emit(tx, 'project_note.deleted', { ...note, attachments: [] })
    })
  }
}
