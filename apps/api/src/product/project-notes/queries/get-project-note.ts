import { Injectable } from '@nestjs/common'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import type { ProjectNote } from '#prisma'

@Injectable()
export class GetProjectNote {
  constructor(private readonly db: Database) {}

  run(actor: Member, id: string): Promise<ProjectNote> {
    return this.db.readTenant(actor.tenantId, (tx) =>
      tx.projectNote.findUniqueOrThrow({ where: { id } }),
    )
  }
}
