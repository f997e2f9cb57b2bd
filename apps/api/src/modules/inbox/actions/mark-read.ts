import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'

@Injectable()
export class MarkRead {
  constructor(private readonly system: SystemDatabase) {}

  /** With no id, all of the user's. */
  run(userId: string, id?: string): Promise<void> {
    return this.system.transaction(async (tx) => {
      if (id) await tx.memberNotification.findFirstOrThrow({ where: { id, userId } })
      const [one] = await tx.memberNotification.updateManyAndReturn({
        where: { id, userId, readAt: null },
        data: { readAt: new Date() },
        select: { tenantId: true },
      })
      // For the bell in their other tabs.
      if (one)
        await tx.liveChange.createMany({
          data: { ...one, topic: 'notification', audience: userId },
        })
    })
  }
}
