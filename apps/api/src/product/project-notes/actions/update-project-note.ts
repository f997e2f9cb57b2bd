import { Injectable } from '@nestjs/common'
import type { ProjectNoteDetails, UpdateProjectNoteData } from '@repo/contracts'
import { Attachments } from '#modules/stored-files'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { emit } from '#platform/events'

@Injectable()
export class UpdateProjectNote {
  constructor(
    private readonly db: Database,
    private readonly attachments: Attachments,
  ) {}

  run(
    actor: Member,
    id: string,
    { attachmentIds, ...data }: UpdateProjectNoteData,
  ): Promise<ProjectNoteDetails> {
    return this.db.forTenant(actor.tenantId, async (tx) => {
      const holder = { type: 'project_note', id } as const
      const before = {
        ...(await tx.projectNote.findUniqueOrThrow({ where: { id } })),
        attachments: await this.attachments.of(tx, holder),
      }
      const note = {
        ...(await tx.projectNote.update({ where: { id }, data })),
        attachments: await this.attachments.set(tx, actor, holder, attachmentIds),
      }
      await emit(tx, 'project_note.updated', note, { before })
      return note
    })
  }
}
