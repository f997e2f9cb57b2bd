import { Injectable } from '@nestjs/common'
import { id } from '@repo/contracts'
import { Config } from '#platform/config'
import { Database } from '#platform/database'
import type { Prisma } from '#prisma'
import { unsupported } from '../domain/filter.ts'
import { asGroup } from '../domain/group.ts'
import { SCIM_PATH, type Json, type Provisioner } from '../domain/protocol.ts'
import { asUser } from '../domain/user.ts'

export interface Search {
  terms: [attribute: string, value: string][]
  skip: number
  take: number
  withMembers: boolean
}

export interface Found {
  total: number
  resources: Json[]
}

type Filters<Where> = Partial<Record<string, (value: string) => Where>>

const oneOf = (value: string) => ({ in: id.safeParse(value).success ? [value.trim()] : [] })

const userFilters: Filters<Prisma.ScimUserWhereInput> = {
  id: (value) => ({ id: oneOf(value) }),
  username: (value) => ({ userName: value.trim().toLowerCase() }),
  emails: (value) => ({ email: value.trim().toLowerCase() }),
  externalid: (externalId) => ({ externalId }),
  active: (value) => ({ isActive: value.toLowerCase() === 'true' }),
}

const groupFilters: Filters<Prisma.ScimGroupWhereInput> = {
  id: (value) => ({ id: oneOf(value) }),
  displayname: (value) => ({ nameKey: value.trim().toLowerCase() }),
  externalid: (externalId) => ({ externalId }),
  members: (value) => ({ members: { some: { scimUserId: oneOf(value) } } }),
}

/** In the order of their creation, which does not change between pages. */
@Injectable()
export class FindResources {
  readonly baseUrl: string

  constructor(
    private readonly db: Database,
    config: Config,
  ) {
    this.baseUrl = config.env.APP_URL + SCIM_PATH
  }

  users({ tenantId }: Provisioner, { terms, skip, take }: Search): Promise<Found> {
    const where = whereOf(terms, userFilters)
    return this.db.readTenant(tenantId, async (tx) => {
      const rows = await tx.scimUser.findMany({ where, orderBy: { id: 'asc' }, skip, take })
      return {
        total: await tx.scimUser.count({ where }),
        resources: rows.map((row) => asUser(row, this.baseUrl)),
      }
    })
  }

  groups({ tenantId }: Provisioner, { terms, skip, take, withMembers }: Search): Promise<Found> {
    const where = whereOf(terms, groupFilters)
    const include = { members: withMembers && { orderBy: { scimUserId: 'asc' } as const } }
    return this.db.readTenant(tenantId, async (tx) => {
      const rows = await tx.scimGroup.findMany({
        where,
        include,
        orderBy: { id: 'asc' },
        skip,
        take,
      })
      return {
        total: await tx.scimGroup.count({ where }),
        resources: rows.map((row) => asGroup(row, this.baseUrl)),
      }
    })
  }
}

function whereOf<Where>(terms: Search['terms'], filters: Filters<Where>): { AND: Where[] } {
  const AND = terms.map(([attribute, value]) => {
    const filter = Object.hasOwn(filters, attribute) && filters[attribute]
    if (!filter) throw unsupported(attribute)
    return filter(value)
  })
  return { AND }
}
