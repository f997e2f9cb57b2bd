import { Injectable } from '@nestjs/common'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { FindFile } from '../queries/find-file.ts'
import { Attachments } from './attachments.ts'

@Injectable()
export class DeleteFile {
  constructor(
    private readonly db: Database,
    private readonly findFile: FindFile,
    private readonly attachments: Attachments,
  ) {}

  /** Taking a file from a row is a change of that row, under that row's permission. */
  run(actor: Member, id: string): Promise<void> {
    return this.db.forTenant(actor.tenantId, async (tx) => {
      if ((await this.findFile.within(tx, actor, id)).holderId) throw new Refusal('IN_USE')
      await this.attachments.delete(tx, { id, holderId: null })
      await emit(tx, 'stored_file.removed', { id })
    })
  }
}
