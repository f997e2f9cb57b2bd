import { Injectable } from '@nestjs/common'
import { batchesOf, SystemDatabase, type Transaction } from '#platform/database'
import { emit } from '#platform/events'
import type { ScimGroup } from '#prisma'
import type { Group } from '../domain/group.ts'
import { invalid, notFound, ScimError, type Provisioner } from '../domain/protocol.ts'
import { AssignRoles } from './assign-roles.ts'
import { inTurn } from './in-turn.ts'

const MAX_GROUPS = 1000

@Injectable()
export class ProvisionGroups {
  constructor(
    private readonly system: SystemDatabase,
    private readonly roles: AssignRoles,
  ) {}

  /** A group that has a role's name gets that role. An admin maps any other. */
  create(caller: Provisioner, { memberIds, ...group }: Group): Promise<string> {
    const { tenantId } = caller
    return inTurn(this.system, tenantId, async (tx) => {
      if ((await tx.scimGroup.count({ where: { tenantId } })) >= MAX_GROUPS)
        throw invalid(`An organisation may have ${MAX_GROUPS} groups.`)
      const nameKey = await freeName(tx, tenantId, group.displayName)
      const role = (await this.roles.rolesFor(tx, caller)).find(
        ({ name }) => name.toLowerCase() === nameKey,
      )
      const row = await tx.scimGroup.create({
        data: { ...group, tenantId, nameKey, roleId: role?.id },
      })
      await this.setMembers(tx, caller, row, new Set(), memberIds)
      await emit(tx, 'scim_group.created', row, { tenantId })
      return row.id
    })
  }

  /** `change` is given the group as it is once its turn has come, so parallel patches all count. With `only`, no other member is read. */
  update(
    caller: Provisioner,
    id: string,
    change: (group: Group) => Group,
    only?: string[],
  ): Promise<void> {
    const { tenantId } = caller
    return inTurn(this.system, tenantId, async (tx) => {
      const { displayName, externalId, memberIds: had } = await findGroup(tx, tenantId, id, only)
      const { memberIds, ...group } = change({ displayName, externalId, memberIds: had })
      const nameKey = await freeName(tx, tenantId, group.displayName, id)
      const row = await tx.scimGroup.update({ where: { id }, data: { ...group, nameKey } })
      await this.setMembers(tx, caller, row, had, memberIds)
      await emit(tx, 'scim_group.updated', row, { tenantId })
    })
  }

  delete(caller: Provisioner, id: string): Promise<void> {
    const { tenantId } = caller
    return inTurn(this.system, tenantId, async (tx) => {
      const group = await findGroup(tx, tenantId, id)
      await tx.scimGroup.delete({ where: { id } })
      if (group.roleId) await this.roles.within(tx, caller, [...group.memberIds])
      await emit(tx, 'scim_group.deleted', group, { tenantId })
    })
  }

  /** An id that is no user of this tenant, such as that of a nested group, is passed over. */
  private async setMembers(
    tx: Transaction,
    caller: Provisioner,
    { id: groupId, tenantId, roleId }: ScimGroup,
    had: Set<string>,
    has: Set<string>,
  ) {
    const [added, removed] = [
      [...has].filter((id) => !had.has(id)),
      [...had].filter((id) => !has.has(id)),
    ]
    for (const batch of batchesOf(removed))
      await tx.scimGroupMember.deleteMany({
        where: { tenantId, groupId, scimUserId: { in: batch } },
      })
    for (const batch of batchesOf(added)) {
      const users = await tx.scimUser.findMany({
        where: { tenantId, id: { in: batch } },
        select: { id: true },
      })
      await tx.scimGroupMember.createMany({
        data: users.map(({ id }) => ({ tenantId, groupId, scimUserId: id })),
      })
    }
    if (roleId) await this.roles.within(tx, caller, [...added, ...removed])
  }
}

async function findGroup(tx: Transaction, tenantId: string, id: string, only?: string[]) {
  const group = await tx.scimGroup.findUnique({
    where: { id, tenantId },
    include: {
      members: { where: { scimUserId: only && { in: only } }, select: { scimUserId: true } },
    },
  })
  if (!group) throw notFound()
  return { ...group, memberIds: new Set(group.members.map(({ scimUserId }) => scimUserId)) }
}

async function freeName(
  tx: Transaction,
  tenantId: string,
  displayName: string,
  ownId?: string,
): Promise<string> {
  const nameKey = displayName.toLowerCase()
  if (await tx.scimGroup.count({ where: { tenantId, nameKey, id: { not: ownId } } }))
    throw new ScimError(409, 'A group with this displayName exists.', 'uniqueness')
  return nameKey
}
