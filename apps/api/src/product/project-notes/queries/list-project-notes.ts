import { Injectable } from '@nestjs/common'
import type { ListProjectNotesFilters, Page } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { containing, Database, orderBy, paginate } from '#platform/database'
import type { ProjectNote } from '#prisma'

@Injectable()
export class ListProjectNotes {
  constructor(private readonly db: Database) {}

  run(actor: Member, query: ListProjectNotesFilters): Promise<Page<ProjectNote>> {
    const { search } = query.filter
    const where = search
      ? { OR: [{ title: containing(search) }, { body: containing(search) }] }
      : {}
    return this.db.readTenant(actor.tenantId, (tx) =>
      paginate(query, {
        rows: (window) =>
          tx.projectNote.findMany({ where, orderBy: orderBy(query.sort), ...window }),
        count: () => tx.projectNote.count({ where }),
      }),
    )
  }
}
