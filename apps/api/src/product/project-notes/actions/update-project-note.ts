import { Injectable } from '@nestjs/common'
import type { UpdateProjectNoteData } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import type { ProjectNote } from '#prisma'

@Injectable()
export class UpdateProjectNote {
  constructor(private readonly db: Database) {}

  run(actor: Member, id: string, data: UpdateProjectNoteData): Promise<ProjectNote> {
    return this.db.forTenant(actor.tenantId, async (tx) => {
      const before = await tx.projectNote.findUniqueOrThrow({ where: { id } })
      const note = await tx.projectNote.update({ where: { id }, data })
      await emit(tx, 'project_note.updated', note, { before })
      return note
    })
  }
}
