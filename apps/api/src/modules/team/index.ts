export { AcceptInvitation } from './actions/accept-invitation.ts'
export { ForgetInvitee } from './actions/forget-invitee.ts'
export { TeamModule } from './team.module.ts'
/** @public */
export { withStatus } from './queries/invitation.ts'
/** @public */
export { GetTeamStats } from './queries/get-team-stats.ts'
