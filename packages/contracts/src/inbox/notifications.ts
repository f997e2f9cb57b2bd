import * as z from 'zod'
import { declared } from '../feature/declared.ts'
import { listQuery } from '../http/list-query.ts'
import { noContent, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { line, timestamp } from '../validation/fields.ts'

export const notificationTypes = declared.notifications

const userNotification = z.object({
  id: z.uuid(),
  type: z.string(),
  /** In the reader's language. */
  title: z.string(),
  url: z.string(),
  tenantId: z.uuid(),
  readAt: timestamp.nullable(),
  createdAt: timestamp,
})
export type UserNotification = z.output<typeof userNotification>

const noEvent = 'Reading is no change that anyone else could act on.'

export const listOwnNotifications = defineRoute({
  method: 'GET',
  path: '/notifications',
  summary: 'One’s notifications, from every tenant',
  access: 'user',
  query: listQuery({
    sorts: ['created_at'],
    defaultSort: '-created_at',
    filters: { unread: z.enum(['true', '1', 'false', '0']) },
  }),
  response: paged(userNotification),
})
export type ListOwnNotificationsFilters = z.output<typeof listOwnNotifications.query>

export const readOwnNotification = defineRoute({
  method: 'POST',
  path: '/notifications/:notificationId/read',
  summary: 'Mark a notification as read',
  access: 'user',
  needs: 'inPerson',
  inSsoSession: true,
  response: noContent(),
  noEvent,
})

export const readOwnNotifications = defineRoute({
  method: 'POST',
  path: '/notifications/read-all',
  summary: 'Mark all one’s notifications as read',
  access: 'user',
  needs: 'inPerson',
  inSsoSession: true,
  response: noContent(),
  noEvent,
})

export const unsubscribeFromMail = defineRoute({
  method: 'POST',
  path: '/notifications/unsubscribe',
  summary: 'Turn off one type of mail, from its List-Unsubscribe header (RFC 8058)',
  access: 'public',
  needs: 'nothing',
  takes: 'form',
  query: z.object({ token: line(1000) }),
  response: noContent(),
})
