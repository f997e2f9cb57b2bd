import { Injectable } from '@nestjs/common'
import type { ProjectNoteDetails } from '@repo/contracts'
import { Attachments } from '#modules/stored-files'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'

@Injectable()
export class GetProjectNote {
  constructor(
    private readonly db: Database,
    private readonly attachments: Attachments,
  ) {}

  run(actor: Member, id: string): Promise<ProjectNoteDetails> {
    return this.db.readTenant(actor.tenantId, async (tx) => ({
      ...(await tx.projectNote.findUniqueOrThrow({ where: { id } })),
      attachments: await this.attachments.of(tx, { type: 'project_note', id }),
    }))
  }
}
