import { Module } from '@nestjs/common'
import { IdentityModule } from '#modules/identity'
import { TenancyModule } from '#modules/tenancy'
import { UsageModule } from '#modules/usage'
import { AcceptInvitation } from './actions/accept-invitation.ts'
import { DeclineInvitation } from './actions/decline-invitation.ts'
import { ForgetInvitee } from './actions/forget-invitee.ts'
import { InviteMember } from './actions/invite-member.ts'
import { ResendInvitation } from './actions/resend-invitation.ts'
import { RevokeInvitation } from './actions/revoke-invitation.ts'
import { RevokeSentInvitations } from './actions/revoke-sent-invitations.ts'
import { SendInvitation } from './actions/send-invitation.ts'
import { InvitationsController } from './http/invitations.controller.ts'
import { ReceivedInvitationController } from './http/received-invitation.controller.ts'
import { SeatsController } from './http/seats.controller.ts'
import { CountSeats } from './queries/count-seats.ts'
import { GetInvitation } from './queries/get-invitation.ts'
import { GetInvitee } from './queries/get-invitee.ts'
import { GetTeamStats } from './queries/get-team-stats.ts'
import { ListInvitations } from './queries/list-invitations.ts'

@Module({
  imports: [IdentityModule, TenancyModule, UsageModule],
  controllers: [InvitationsController, ReceivedInvitationController, SeatsController],
  providers: [
    AcceptInvitation,
    CountSeats,
    DeclineInvitation,
    ForgetInvitee,
    GetInvitation,
    GetInvitee,
    GetTeamStats,
    InviteMember,
    ListInvitations,
    ResendInvitation,
    RevokeInvitation,
    RevokeSentInvitations,
    SendInvitation,
  ],
  exports: [AcceptInvitation, ForgetInvitee, GetTeamStats],
})
export class TeamModule {}
