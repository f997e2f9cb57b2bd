import { Injectable } from '@nestjs/common'
import { id, type AdminUser, type ListAdminUsersFilters, type Page } from '@repo/contracts'
import { roleColumns, withPlatformRole } from '#modules/identity'
import { containing, orderBy, paginate, SystemDatabase } from '#platform/database'
import type { Prisma } from '#prisma'

const whereStatus = {
  platform_admin: { isPlatformAdmin: true },
  disabled: { disabledAt: { not: null } },
}

const include = {
  memberships: {
    where: { tenant: { deletedAt: null } },
    select: { tenant: { select: { id: true, name: true } }, role: { select: { name: true } } },
    orderBy: { joinedAt: 'asc' },
  },
} satisfies Prisma.UserInclude

@Injectable()
export class ReadUsers {
  constructor(private readonly system: SystemDatabase) {}

  async page(query: ListAdminUsersFilters): Promise<Page<AdminUser>> {
    const { user } = this.system.client
    const { search, status, platformRole, tenantId } = query.filter
    const where = {
      ...(search ? matching(search) : {}),
      ...(status && whereStatus[status]),
      ...(platformRole && { AND: roleColumns(platformRole) }),
      ...(tenantId ? { memberships: { some: { tenantId } } } : {}),
    }
    const order = orderBy(query.sort)
    const { data: found, meta } = await paginate(query, {
      rows: (window) => user.findMany({ where, select: { id: true }, orderBy: order, ...window }),
      count: () => user.count({ where }),
    })
    // Apart, so that the joins are made for this page alone, and not for each row that is skipped.
    const rows = await user.findMany({
      where: { id: { in: found.map((row) => row.id) } },
      include,
      orderBy: order,
    })
    return { data: rows.map(asAdminUser), meta }
  }

  async one(userId: string): Promise<AdminUser> {
    return asAdminUser(
      await this.system.client.user.findUniqueOrThrow({ where: { id: userId }, include }),
    )
  }
}

function matching(term: string): Prisma.UserWhereInput {
  if (id.safeParse(term).success) return { id: term }
  return { OR: [{ name: containing(term) }, { email: containing(term) }] }
}

function asAdminUser(user: Prisma.UserGetPayload<{ include: typeof include }>): AdminUser {
  const tenants = user.memberships.map(({ tenant, role }) => ({ ...tenant, role: role.name }))
  return { ...withPlatformRole(user), tenants }
}
