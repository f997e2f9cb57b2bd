import { Injectable } from '@nestjs/common'
import { snakeCase, spellingsOf, type AccountExport } from '@repo/contracts'
import { exportedTables } from '#generated/exported-tables'
import { entriesOfUser } from '#modules/audit'
import { AccountParts, GetAccount, type SignedInUser } from '#modules/identity'
import { SystemDatabase } from '#platform/database'

type Row = Record<string, unknown>

/** All that a former member gets of a row, which others may have changed since they left. */
const TRACE = ['id', 'tenantId', 'createdAt']

/** What a tenant keeps, such as its invoices, is the tenant's and not a member's. */
@Injectable()
export class ExportAccount {
  constructor(
    private readonly system: SystemDatabase,
    private readonly getAccount: GetAccount,
    private readonly parts: AccountParts,
  ) {}

  async run(actor: SignedInUser): Promise<AccountExport> {
    const { client } = this.system
    const { userId } = actor
    const { user, tenants } = await this.getAccount.run(actor)
    const invitations = (where: object) =>
      client.invitation.findMany({ where, omit: { tokenHash: true } })
    const records: Record<string, object[]> = {
      memberships: await client.membership.findMany({ where: { userId } }),
      sessions: await client.session.findMany({ where: { userId }, omit: { tokenHash: true } }),
      invitationsReceived: user.emailVerifiedAt
        ? await invitations({ email: { in: spellingsOf(user.email) } })
        : [],
      invitationsSent: await invitations({ invitedById: userId }),
      auditEntries: await entriesOfUser(client, userId),
    }
    const isVisible = ({ tenantId }: Row) => !tenantId || tenants.some(({ id }) => id === tenantId)
    for (const { table, model, userIds } of exportedTables) {
      const rows = client[model] as unknown as { findMany: (query: object) => Promise<Row[]> }
      const found = await rows.findMany({
        where: { OR: userIds.map((field) => ({ [field]: userId })) },
      })
      records[table] = found.map((row) =>
        isVisible(row) ? row : only(row, [...TRACE, ...userIds]),
      )
    }
    for (const part of this.parts.all) records[part.name] = await part.list(client, userId)

    const onWire = Object.entries(records).map(
      ([kind, rows]) => [snakeCase(kind), rows.map(asJson)] as const,
    )
    return { exportedAt: new Date(), user, tenants, records: Object.fromEntries(onWire) }
  }
}

function asJson(row: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(row).map(([key, value]) => [
      snakeCase(key),
      typeof value === 'bigint' ? String(value) : value,
    ]),
  )
}

function only(row: Row, fields: string[]): Row {
  return Object.fromEntries(Object.entries(row).filter(([field]) => fields.includes(field)))
}
