import { Injectable } from '@nestjs/common'
import { permissionsOf, RevokeAccess } from '#modules/identity'
import { Directory } from '#modules/sso'
import { batchesOf, type Transaction } from '#platform/database'
import { emit } from '#platform/events'
import type { Role } from '#prisma'
import { outranks, type Provisioner } from '../domain/protocol.ts'

/** A member has the widest role among their groups', and with none the default. Call it under `lockTeam`. */
@Injectable()
export class AssignRoles {
  constructor(
    private readonly directory: Directory,
    private readonly revokeAccess: RevokeAccess,
  ) {}

  /** The owner, and whoever holds more than the caller, keep their role. */
  async within(tx: Transaction, caller: Provisioner, scimUserIds: string[]): Promise<void> {
    const { tenantId } = caller
    const roles = await this.rolesFor(tx, caller)
    const defaultId = await this.directory.defaultRoleId(tx, tenantId)

    const tokens = await tx.scimToken.findMany({ where: { tenantId }, select: { makerId: true } })
    // Their token would end, and with it the deactivation of leavers.
    const mustStay = (userId: string, role: Role) =>
      !permissionsOf(role).includes('sso.manage') &&
      tokens.some(({ makerId }) => makerId === userId)

    for (const batch of batchesOf(scimUserIds)) {
      const people = await tx.scimUser.findMany({
        where: { tenantId, id: { in: batch }, isActive: true },
        select: { id: true, userId: true },
      })
      const widest = await this.widestOf(tx, caller, batch)
      const wanted = new Map(people.map(({ id, userId }) => [userId, widest.get(id) ?? defaultId]))
      const members = await tx.membership.findMany({
        where: {
          tenantId,
          userId: { in: [...wanted.keys()] },
          roleId: { in: roles.map(({ id }) => id) },
        },
      })
      for (const role of roles) {
        const moving = members.filter(
          ({ userId, roleId }) =>
            wanted.get(userId) === role.id && roleId !== role.id && !mustStay(userId, role),
        )
        if (moving.length > 0)
          await this.give(
            tx,
            role,
            moving.map(({ userId }) => userId),
          )
      }
    }
  }

  /** By SCIM user, the id of the widest role among their groups'. */
  async widestOf(
    tx: Transaction,
    caller: Provisioner,
    scimUserIds: string[],
  ): Promise<Map<string, string>> {
    const rows = await tx.scimGroupMember.findMany({
      where: {
        tenantId: caller.tenantId,
        scimUserId: { in: scimUserIds },
        group: { roleId: { not: null } },
      },
      select: { scimUserId: true, group: { select: { roleId: true } } },
    })
    const byRole = Map.groupBy(rows, ({ group }) => group.roleId)
    const roles = await this.rolesFor(tx, caller)
    return new Map(
      roles.flatMap(({ id }) => (byRole.get(id) ?? []).map(({ scimUserId }) => [scimUserId, id])),
    )
  }

  /** Those that the caller may give and take, the narrowest first. */
  async rolesFor(tx: Transaction, caller: Provisioner): Promise<Role[]> {
    const roles = await tx.role.findMany({
      where: { tenantId: caller.tenantId, OR: [{ builtIn: null }, { builtIn: { not: 'owner' } }] },
      orderBy: { id: 'asc' },
    })
    return roles
      .filter((role) => !outranks(permissionsOf(role), caller))
      .sort((a, b) => permissionsOf(a).length - permissionsOf(b).length)
  }

  private async give(tx: Transaction, role: Role, userIds: string[]): Promise<void> {
    const { id: roleId, tenantId, name } = role
    await this.revokeAccess.within(tx, {
      cause: 'demotion',
      tenantId,
      userIds,
      stillHeld: permissionsOf(role),
    })
    await tx.membership.updateMany({
      where: { tenantId, userId: { in: userIds } },
      data: { roleId },
    })
    for (const userId of userIds)
      await emit(tx, 'member.role_changed', { userId, roleId, role: name }, { tenantId })
  }
}
