import {
  channelKey,
  events,
  type EventName,
  type NotificationChannel,
  type NotificationType,
} from '@repo/contracts'
import { permissionsOf } from '#modules/identity'
import { resolveSetting } from '#modules/layered-settings'
import type { Transaction } from '#platform/database'
import type { JobData } from '#platform/jobs'
import type { notifyMembers } from '../dto/jobs.ts'

/** Takes a system transaction. Each comes with the channels that they want. */
export async function findRecipients(
  tx: Transaction,
  { type, tenantId, userId, exceptIds }: JobData<typeof notifyMembers>,
  { on = type, to, requiredMail }: NotificationType,
) {
  const needed = [events[on as EventName].permission, to].filter(
    (one) => typeof one === 'string' && one !== 'member',
  )
  const roles = await tx.role.findMany({ where: { tenantId } })
  const allowed = roles.filter((role) =>
    needed.every((one) => permissionsOf(role).some((held) => held === one)),
  )

  const key = { in: [channelKey(type, 'in_app'), channelKey(type, 'mail')] }
  const tenant = await tx.tenantSettingValue.findMany({ where: { tenantId, key } })
  const users = await tx.user.findMany({
    where: {
      id: { equals: userId, notIn: exceptIds },
      disabledAt: null,
      memberships: { some: { tenantId, roleId: { in: allowed.map(({ id }) => id) } } },
    },
    select: { id: true, email: true, locale: true, userSettingValues: { where: { key } } },
  })
  return users.map(({ userSettingValues: user, ...person }) => {
    const wants = (channel: NotificationChannel) =>
      resolveSetting(channelKey(type, channel), { user, tenant }) === true
    return { ...person, isShown: wants('in_app'), isMailed: Boolean(requiredMail) || wants('mail') }
  })
}
