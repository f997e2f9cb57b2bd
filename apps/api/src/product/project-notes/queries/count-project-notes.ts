import { Injectable } from '@nestjs/common'
import { Counts, type Counter } from '#modules/usage'
import type { Transaction } from '#platform/database'

@Counts('project-notes')
@Injectable()
export class CountProjectNotes implements Counter {
  count(tx: Transaction): Promise<number> {
    return tx.projectNote.count()
  }
}
