import { Injectable } from '@nestjs/common'
import { pages, spellingsOf, type Invitation } from '@repo/contracts'
import { findGrantableRole, TeamLock, type Member } from '#modules/tenancy'
import { announceThresholds, GetGrants } from '#modules/usage'
import { Config } from '#platform/config'
import { createToken } from '#platform/crypto'
import type { Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Mailer, MailLimits } from '#platform/mail'
import { GetInvitee } from '../queries/get-invitee.ts'
import { GetTeamStats } from '../queries/get-team-stats.ts'
import { whereStatus, withStatus } from '../queries/invitation.ts'

const DAY_MS = 24 * 60 * 60 * 1000

interface Draft {
  /** Of the invitation that this one renews. */
  id?: string
  email: string
  roleId: string
  locale: string
}

/** What inviting and inviting again share. */
@Injectable()
export class SendInvitation {
  constructor(
    private readonly config: Config,
    private readonly team: TeamLock,
    private readonly getInvitee: GetInvitee,
    private readonly stats: GetTeamStats,
    private readonly mailer: Mailer,
    private readonly limits: MailLimits,
    private readonly grants: GetGrants,
  ) {}

  run(caller: Member, draft: Draft): Promise<Invitation> {
    const sending = { kind: 'invitation', to: draft.email, tenantId: caller.tenantId }
    return this.limits.around(sending, () => this.send(caller, draft))
  }

  private async send(caller: Member, draft: Draft): Promise<Invitation> {
    // Before the lock: those who wait for it may hold every connection that this needs.
    const { mayJoin, locale = draft.locale } = await this.getInvitee.run(caller, draft.email)

    // The lock is held until commit, so two invitations cannot share the last seat.
    return this.team.hold(caller, 'team.invite', async (tx, actor) => {
      const inviter = await tx.user.findUniqueOrThrow({ where: { id: actor.userId } })
      if (!inviter.emailVerifiedAt) throw new Refusal('EMAIL_NOT_VERIFIED')
      await findGrantableRole(tx, actor, draft.roleId)
      if (!mayJoin) throw new Refusal('USER_BELONGS_TO_ANOTHER_TENANT')
      await this.assertRoomFor(tx, actor, draft)
      return this.saveAndMail(tx, inviter, { ...draft, locale })
    })
  }

  private async assertRoomFor(tx: Transaction, actor: Member, { id, ...draft }: Draft) {
    const email = { in: spellingsOf(draft.email) }
    if (id && !(await tx.invitation.count({ where: { id, state: 'pending' } }))) {
      throw new Refusal('INVITATION_NOT_PENDING')
    }
    if (await tx.membership.count({ where: { user: { email } } }))
      throw new Refusal('ALREADY_MEMBER')

    const pending = await tx.invitation.findFirst({ where: { email, ...whereStatus('pending') } })
    if (pending && pending.id !== id) throw new Refusal('ALREADY_INVITED')
    // One that is pending has its seat already.
    if (!pending) await this.takeSeat(tx, actor.tenantId)
  }

  private async takeSeat(tx: Transaction, tenantId: string) {
    const { available, members, pendingInvitations } = await this.stats.within(tx, tenantId)
    if (available === 0) throw new Refusal('SEAT_LIMIT_REACHED')
    if (available === null) return
    const { grants, period } = await this.grants.within(tx, tenantId)
    const grant = grants.find(({ code }) => code === 'team-members')
    const before = members + pendingInvitations
    if (grant) await announceThresholds(tx, grant, { before, after: before + 1, period })
  }

  private async saveAndMail(
    tx: Transaction,
    inviter: { id: string; name: string },
    { id, ...draft }: Draft,
  ) {
    const days = this.config.env.TEAM_INVITATION_EXPIRES_DAYS
    const token = createToken()
    const expiresAt = new Date(Date.now() + days * DAY_MS)
    const data = { ...draft, invitedById: inviter.id, tokenHash: token.hash, expiresAt }
    const include = { role: true, tenant: true }
    const invitation = id
      ? await tx.invitation.update({ where: { id }, data, include })
      : await tx.invitation.create({ data, include })
    await emit(tx, id ? 'invitation.resent' : 'invitation.sent', {
      ...invitation,
      role: invitation.role.name,
    })

    await this.mailer.send(tx, {
      to: invitation,
      name: 'invitation',
      values: { inviter: inviter.name, tenant: invitation.tenant.name, days },
      page: pages.invitation(token.secret),
    })
    return withStatus(invitation)
  }
}
