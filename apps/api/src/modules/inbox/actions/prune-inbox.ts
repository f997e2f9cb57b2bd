import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'
import { Handles } from '#platform/jobs'
import { pruneInbox } from '../dto/jobs.ts'

/** Longer than a yearly period, so that `once` holds for the whole of it. */
const NOTIFICATION_DAYS = 400
const CHANGE_MINUTES = 10

const olderThan = (minutes: number) => ({
  where: { createdAt: { lt: new Date(Date.now() - minutes * 60_000) } },
})

@Handles(pruneInbox)
@Injectable()
export class PruneInbox {
  constructor(private readonly system: SystemDatabase) {}

  async run(): Promise<void> {
    await this.system.client.liveChange.deleteMany(olderThan(CHANGE_MINUTES))
    await this.system.client.memberNotification.deleteMany(olderThan(NOTIFICATION_DAYS * 24 * 60))
  }
}
