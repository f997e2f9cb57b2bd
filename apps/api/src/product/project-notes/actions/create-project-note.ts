import { Injectable } from '@nestjs/common'
import type { CreateProjectNoteData, ProjectNoteDetails } from '@repo/contracts'
import { Attachments } from '#modules/stored-files'
import type { Member } from '#modules/tenancy'
import { SpendQuota } from '#modules/usage'
import { Database } from '#platform/database'
import { emit } from '#platform/events'

@Injectable()
export class CreateProjectNote {
  constructor(
    private readonly db: Database,
    private readonly spendQuota: SpendQuota,
    private readonly attachments: Attachments,
  ) {}

  run(
    actor: Member,
    { attachmentIds, ...data }: CreateProjectNoteData,
  ): Promise<ProjectNoteDetails> {
    return this.db.forTenant(actor.tenantId, async (tx) => {
      await this.spendQuota.within(tx, actor, 'project-notes')
      const row = await tx.projectNote.create({ data })
      const holder = { type: 'project_note', id: row.id } as const
      const note = {
        ...row,
        attachments: await this.attachments.set(tx, actor, holder, attachmentIds),
      }
      await emit(tx, 'project_note.created', note)
      return note
    })
  }
}
