import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'
import { Handles } from '#platform/jobs'
import { sweepAfterErasure, sweepFiles } from '../dto/jobs.ts'
import { Blobs } from '../infrastructure/blobs.ts'
import { tableOf } from '../infrastructure/holders.ts'

const DAY_MS = 86_400_000

/** Catches what no event announces: an abandoned upload, a row deleted with its parent, a purged tenant. */
@Handles(sweepFiles)
@Injectable()
export class SweepFiles {
  constructor(
    private readonly system: SystemDatabase,
    private readonly blobs: Blobs,
  ) {}

  async run(): Promise<void> {
    const db = this.system.client
    const abandoned = [{ uploaderId: null }, { createdAt: { lt: new Date(Date.now() - DAY_MS) } }]
    await db.tenantFile.deleteMany({ where: { holderId: null, OR: abandoned } })

    for (let after: string | undefined, isOver = false; !isOver;) {
      const files = await db.tenantFile.findMany({
        where: { id: { gt: after }, holderId: { not: null } },
        select: { id: true, holderType: true, holderId: true },
        orderBy: { id: 'asc' },
        take: 1000,
      })
      for (const [type, held] of Map.groupBy(files, ({ holderType }) => String(holderType))) {
        await this.dropWithoutHolder(
          type,
          held.map(({ holderId }) => String(holderId)),
        )
      }
      after = files.at(-1)?.id
      isOver = after === undefined
    }
    await this.blobs.collect()
  }

  /** The files of a model that is gone are kept, since it may only have been renamed. */
  private async dropWithoutHolder(holderType: string, ids: string[]): Promise<void> {
    const db = this.system.client
    const rows = await tableOf(db, holderType)?.findMany({
      where: { id: { in: ids } },
      select: { id: true },
    })
    if (rows)
      await db.tenantFile.deleteMany({
        where: { holderType, holderId: { in: ids, notIn: rows.map(({ id }) => id) } },
      })
  }
}

@Handles(sweepAfterErasure)
@Injectable()
export class SweepAfterErasure extends SweepFiles {}
