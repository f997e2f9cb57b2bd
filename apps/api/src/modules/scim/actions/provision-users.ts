import { Injectable } from '@nestjs/common'
import { permissionsOf } from '#modules/identity'
import { Directory } from '#modules/sso'
import { SystemDatabase, type Transaction } from '#platform/database'
import { emit } from '#platform/events'
import type { ScimUser, User } from '#prisma'
import {
  invalid,
  notFound,
  outranks,
  ScimError,
  type Json,
  type Provisioner,
} from '../domain/protocol.ts'
import type { SentUser } from '../domain/user.ts'
import { AssignRoles } from './assign-roles.ts'
import { inTurn } from './in-turn.ts'

@Injectable()
export class ProvisionUsers {
  constructor(
    private readonly system: SystemDatabase,
    private readonly directory: Directory,
    private readonly roles: AssignRoles,
  ) {}

  /** Someone who has an account, or is a member already, is taken over as they are. */
  create(caller: Provisioner, sent: SentUser): Promise<ScimUser> {
    const { tenantId } = caller
    return inTurn(this.system, tenantId, async (tx) => {
      const { columns } = sent
      await assertFree(tx, { tenantId, userName: columns.userName })
      const email = await this.ownedEmail(tx, tenantId, sent)
      if (!email)
        throw invalid(
          'Neither emails nor userName has an email address in one of the organisation’s verified domains.',
        )

      const user = await this.directory.accountAt(tx, tenantId, { email, name: sent.name ?? email })
      await assertFree(tx, { tenantId, userId: user.id })
      const row = await tx.scimUser.create({
        data: { ...columns, tenantId, userId: user.id, email },
      })
      await (row.isActive
        ? this.directory.join(tx, tenantId, user)
        : this.deactivate(tx, caller, row))
      await emit(tx, 'scim_user.created', row, { tenantId })
      return row
    })
  }

  /** `change` is given the user as it is once its turn has come, so parallel patches all count. */
  update(
    caller: Provisioner,
    id: string,
    change: (attributes: Json, isActive: boolean) => SentUser,
  ): Promise<ScimUser> {
    const { tenantId } = caller
    return inTurn(this.system, tenantId, async (tx) => {
      const before = await tx.scimUser.findUnique({
        where: { id, tenantId },
        include: { user: true },
      })
      if (!before) throw notFound()
      const sent = change(before.attributes as Json, before.isActive)
      if (sent.columns.userName !== before.userName)
        await assertFree(tx, { tenantId, userName: sent.columns.userName })

      // Deactivating must not fail on a detail, such as an email address that is taken.
      const email = sent.columns.isActive
        ? await this.follow(tx, caller, before, sent)
        : before.email
      const row = await tx.scimUser.update({ where: { id }, data: { ...sent.columns, email } })
      if (!row.isActive) await this.deactivate(tx, caller, row)
      else if (!before.isActive)
        await this.directory.join(
          tx,
          tenantId,
          before.user,
          (await this.roles.widestOf(tx, caller, [id])).get(id),
        )
      await emit(tx, 'scim_user.updated', row, { tenantId })
      return row
    })
  }

  delete(caller: Provisioner, id: string): Promise<void> {
    const { tenantId } = caller
    return inTurn(this.system, tenantId, async (tx) => {
      const row = await tx.scimUser.findUnique({ where: { id, tenantId } })
      if (!row) throw notFound()
      await this.deactivate(tx, caller, row)
      await tx.scimUser.delete({ where: { id } })
      await emit(tx, 'scim_user.deleted', row, { tenantId })
    })
  }

  /** Keeps an account that the tenant manages in step. Gives the email address that the provider now has. */
  private async follow(
    tx: Transaction,
    caller: Provisioner,
    before: ScimUser & { user: User },
    sent: SentUser,
  ): Promise<string> {
    const { tenantId, user } = before
    if (!before.isActive && !(await this.directory.owns(tx, tenantId, user.email)))
      throw invalid('The account’s email address is no longer in a verified domain.')

    const email = (await this.ownedEmail(tx, tenantId, sent)) ?? before.email
    const role = await roleOf(tx, before)
    const isAbove = role && outranks(permissionsOf(role), caller)
    if (!isAbove && (await this.directory.manages(tx, tenantId, user))) {
      await this.directory.rename(tx, tenantId, user, {
        name: sent.name ?? user.name,
        email: email === before.email ? user.email : email,
      })
    }
    return email
  }

  private async deactivate(
    tx: Transaction,
    caller: Provisioner,
    { tenantId, userId }: ScimUser,
  ): Promise<void> {
    const role = await roleOf(tx, { tenantId, userId })
    if (await tx.tenant.count({ where: { id: tenantId, ownerId: userId } }))
      throw new ScimError(
        400,
        'The owner cannot be deactivated. Transfer ownership first.',
        'mutability',
      )
    if (role && outranks(permissionsOf(role), caller))
      throw new ScimError(403, 'This member holds more permissions than the token’s maker.')
    await this.directory.deactivate(tx, tenantId, userId)
  }

  private async ownedEmail(
    tx: Transaction,
    tenantId: string,
    { emails }: SentUser,
  ): Promise<string | undefined> {
    for (const email of new Set(emails))
      if (await this.directory.owns(tx, tenantId, email)) return email
    return undefined
  }
}

function roleOf(tx: Transaction, { tenantId, userId }: { tenantId: string; userId: string }) {
  return tx.role.findFirst({ where: { tenantId, memberships: { some: { userId } } } })
}

async function assertFree(
  tx: Transaction,
  where: { tenantId: string; userName?: string; userId?: string },
): Promise<void> {
  if (await tx.scimUser.count({ where }))
    throw new ScimError(409, 'A user with this userName or email address exists.', 'uniqueness')
}
