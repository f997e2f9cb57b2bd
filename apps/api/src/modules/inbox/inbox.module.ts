import { Module } from '@nestjs/common'
import { IdentityModule } from '#modules/identity'
import { LayeredSettingsModule } from '#modules/layered-settings'
import { MarkRead } from './actions/mark-read.ts'
import { NotifyMembers } from './actions/notify-members.ts'
import { PruneInbox } from './actions/prune-inbox.ts'
import { Unsubscribe } from './actions/unsubscribe.ts'
import { InboxController } from './http/inbox.controller.ts'
import { HearEvents } from './infrastructure/hear-events.ts'
import { Streams } from './infrastructure/streams.ts'
import { Titles } from './infrastructure/titles.ts'
import { UnsubscribeTokens } from './infrastructure/unsubscribe-tokens.ts'
import { ListNotifications } from './queries/list-notifications.ts'
import { ReadChanges } from './queries/read-changes.ts'

@Module({
  imports: [IdentityModule, LayeredSettingsModule],
  controllers: [InboxController],
  providers: [
    HearEvents,
    ListNotifications,
    MarkRead,
    NotifyMembers,
    PruneInbox,
    ReadChanges,
    Streams,
    Titles,
    Unsubscribe,
    UnsubscribeTokens,
  ],
})
export class InboxModule {}
