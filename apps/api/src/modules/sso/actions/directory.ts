import { Injectable } from '@nestjs/common'
import { spellingsOf } from '@repo/contracts'
import { accountsAt, CreateUser, ProveAddress, RenameUser } from '#modules/identity'
import { GetTeamStats } from '#modules/team'
import { AddMember, EndMembership } from '#modules/tenancy'
import { GetGrants } from '#modules/usage'
import type { Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Locales } from '#platform/i18n'
import type { User } from '#prisma'
import { domainOf } from '../domain/domains.ts'
import { SsoProblem } from '../domain/problem.ts'

/** What a tenant's identity provider may do to accounts and to its team. Call it in a system transaction, under `lockTeam`. */
@Injectable()
export class Directory {
  constructor(
    private readonly locales: Locales,
    private readonly createUser: CreateUser,
    private readonly proveAddress: ProveAddress,
    private readonly renameUser: RenameUser,
    private readonly addMember: AddMember,
    private readonly endMembership: EndMembership,
    private readonly stats: GetTeamStats,
    private readonly grants: GetGrants,
  ) {}

  async owns(
    tx: Transaction,
    tenantId: string,
    email: string,
    only?: { usesSso: true },
  ): Promise<boolean> {
    const where = { ...only, tenantId, domain: domainOf(email), verifiedAt: { not: null } }
    return (await tx.emailDomain.count({ where })) > 0
  }

  async assertOwns(
    tx: Transaction,
    tenantId: string,
    email: string,
    only?: { usesSso: true },
  ): Promise<void> {
    if (!(await this.owns(tx, tenantId, email, only)))
      throw new SsoProblem('validation.sso.otherDomain', { email })
  }

  /** The account at an email address of a domain that the tenant owns, or a new one. */
  async accountAt(
    tx: Transaction,
    tenantId: string,
    { email, name }: { email: string; name: string },
  ): Promise<User> {
    const [user] = await accountsAt(tx, email)
    if (!user) {
      const details = { email, name, locale: this.locales.current, emailVerifiedAt: new Date() }
      return this.createUser.within(tx, { ...details, provisionedById: tenantId })
    }
    if (user.emailVerifiedAt || (await this.isMember(tx, tenantId, user.id))) return user
    // Anyone may have registered it, and must not get into the team by that.
    await this.proveAddress.within(tx, user.id)
    return tx.user.findUniqueOrThrow({ where: { id: user.id } })
  }

  async isMember(tx: Transaction, tenantId: string, userId: string): Promise<boolean> {
    return (await tx.membership.count({ where: { tenantId, userId } })) > 0
  }

  /** The tenant created it, and it is nothing to anyone else. The owner's is their way back in. */
  async manages(tx: Transaction, tenantId: string, user: User): Promise<boolean> {
    if (user.provisionedById !== tenantId || user.isPlatformAdmin || user.staffRole) return false
    if (await tx.tenant.count({ where: { id: tenantId, ownerId: user.id } })) return false
    if (!(await this.owns(tx, tenantId, user.email))) return false
    return (
      (await tx.membership.count({ where: { userId: user.id, tenantId: { not: tenantId } } })) === 0
    )
  }

  /** With no role, they get the connection's default. */
  async join(
    tx: Transaction,
    tenantId: string,
    { id: userId, email }: User,
    roleId?: string,
  ): Promise<void> {
    const { count: isBack } = await tx.deactivatedUser.deleteMany({ where: { tenantId, userId } })
    // Someone who is hired again may have a new id.
    if (isBack) await tx.ssoIdentity.deleteMany({ where: { tenantId, userId } })
    if (await this.isMember(tx, tenantId, userId)) return
    await this.grants.require(tx, tenantId, 'sso')

    // Their own invitation, if they have one, gives up its seat.
    await tx.invitation.updateMany({
      where: { tenantId, state: 'pending', email: { in: spellingsOf(email) } },
      data: { state: 'accepted' },
    })
    if ((await this.stats.within(tx, tenantId)).available === 0)
      throw new Refusal('SEAT_LIMIT_REACHED')
    await this.addMember.within(tx, {
      tenantId,
      userId,
      roleId: roleId ?? (await this.defaultRoleId(tx, tenantId)),
    })
  }

  /** Ends the membership, and with it their keys here. The account stays, since it may be another tenant's too. */
  async deactivate(tx: Transaction, tenantId: string, userId: string): Promise<void> {
    if (await tx.tenant.count({ where: { id: tenantId, ownerId: userId } }))
      throw new Refusal('CANNOT_CHANGE_OWNER')
    await tx.deactivatedUser.createMany({ data: { tenantId, userId }, skipDuplicates: true })
    await tx.session.deleteMany({ where: { userId, ssoTenantId: tenantId } })
    if (!(await this.isMember(tx, tenantId, userId))) return
    await this.endMembership.within(tx, tenantId, userId)
    await emit(tx, 'member.removed', { userId }, { tenantId })
  }

  /** A provider that knows people by their email address has a new id for them too. */
  async rename(
    tx: Transaction,
    tenantId: string,
    user: User,
    details: { name: string; email: string },
  ): Promise<void> {
    await this.renameUser.within(tx, user, details)
    if (details.email === user.email) return
    const subject = { equals: user.email, mode: 'insensitive' } as const
    await tx.ssoIdentity.deleteMany({ where: { tenantId, userId: user.id, subject } })
  }

  async defaultRoleId(tx: Transaction, tenantId: string): Promise<string> {
    const connection = await tx.ssoConnection.findUnique({
      where: { tenantId },
      select: { defaultRoleId: true },
    })
    return (
      connection?.defaultRoleId ??
      (await tx.role.findFirstOrThrow({ where: { tenantId, builtIn: 'member' } })).id
    )
  }
}
