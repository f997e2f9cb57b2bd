import { Injectable } from '@nestjs/common'
import type { SignedInUser } from '#modules/identity'
import { SystemDatabase } from '#platform/database'

@Injectable()
export class MarkRead {
  constructor(private readonly system: SystemDatabase) {}

  /** With no id, all of the user's. */
  run({ userId, ssoTenantId }: SignedInUser, id?: string): Promise<void> {
    const own = { id, userId, tenantId: ssoTenantId ?? undefined }
    return this.system.transaction(async (tx) => {
      if (id) await tx.memberNotification.findFirstOrThrow({ where: own })
      const [one] = await tx.memberNotification.updateManyAndReturn({
        where: { ...own, readAt: null },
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
