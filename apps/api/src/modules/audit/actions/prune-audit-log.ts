import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { SystemDatabase } from '#platform/database'
import { Handles } from '#platform/jobs'
import { pruneAuditLog } from '../dto/jobs.ts'

/** No role of the application may delete an entry, so a function in PostgreSQL does, if it is old. */
@Handles(pruneAuditLog)
@Injectable()
export class PruneAuditLog {
  constructor(
    private readonly system: SystemDatabase,
    private readonly config: Config,
  ) {}

  async run(): Promise<void> {
    const days = this.config.env.AUDIT_LOG_RETENTION_DAYS
    if (days) while (await this.pruneBatch(days));
  }

  private async pruneBatch(days: number): Promise<boolean> {
    const [batch] = await this.system.client.$queryRaw<{ pruned: number }[]>`
      SELECT prune_audit_log(${days}::int) AS pruned`
    return Boolean(batch?.pruned)
  }
}
