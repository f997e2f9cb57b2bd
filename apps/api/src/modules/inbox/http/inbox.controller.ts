import { Controller } from '@nestjs/common'
import { routes, type ListOwnNotificationsFilters } from '@repo/contracts'
import type { SignedInUser } from '#modules/identity'
import { Actor, Param, Query, Route, Site } from '#platform/http'
import type { SiteLinks } from '#platform/i18n'
import { MarkRead } from '../actions/mark-read.ts'
import { Unsubscribe } from '../actions/unsubscribe.ts'
import { Streams } from '../infrastructure/streams.ts'
import { ListNotifications } from '../queries/list-notifications.ts'

@Controller()
export class InboxController {
  constructor(
    private readonly listNotifications: ListNotifications,
    private readonly markRead: MarkRead,
    private readonly unsubscribe: Unsubscribe,
    private readonly streams: Streams,
  ) {}

  @Route(routes.listOwnNotifications)
  list(
    @Actor() actor: SignedInUser,
    @Query() filters: ListOwnNotificationsFilters,
    @Site() site: SiteLinks,
  ) {
    return this.listNotifications.run(actor, filters, site)
  }

  @Route(routes.readOwnNotification)
  read(@Actor() actor: SignedInUser, @Param('notificationId') id: string) {
    return this.markRead.run(actor, id)
  }

  @Route(routes.readOwnNotifications)
  readAll(@Actor() actor: SignedInUser) {
    return this.markRead.run(actor)
  }

  @Route(routes.unsubscribeFromMail)
  turnOff(@Query() { token }: { token: string }) {
    return this.unsubscribe.run(token)
  }

  @Route(routes.streamChanges)
  stream(@Actor() actor: SignedInUser) {
    return Promise.resolve({ name: 'stream', stream: () => this.streams.open(actor) })
  }
}
