import { Injectable } from '@nestjs/common'
import type { CreateProjectNoteData } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { SpendQuota } from '#modules/usage'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import type { ProjectNote } from '#prisma'

@Injectable()
export class CreateProjectNote {
  constructor(
    private readonly db: Database,
    private readonly spendQuota: SpendQuota,
  ) {}

  run(actor: Member, data: CreateProjectNoteData): Promise<ProjectNote> {
    return this.db.forTenant(actor.tenantId, async (tx) => {
      await this.spendQuota.within(tx, actor, 'project-notes')
      const note = await tx.projectNote.create({ data })
      await emit(tx, 'project_note.created', note)
      return note
    })
  }
}
