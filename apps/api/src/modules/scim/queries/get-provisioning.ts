import { Injectable } from '@nestjs/common'
import type { ListScimGroupsFilters, Page, ScimGroup, ScimToken } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Config } from '#platform/config'
import { Database, orderBy, paginate } from '#platform/database'
import { SCIM_PATH } from '../domain/protocol.ts'

/** For the set-up page. */
@Injectable()
export class GetProvisioning {
  constructor(
    private readonly config: Config,
    private readonly db: Database,
  ) {}

  async tokens({ tenantId }: Member): Promise<ScimToken[]> {
    const rows = await this.db.readTenant(tenantId, (tx) =>
      tx.scimToken.findMany({ orderBy: { id: 'desc' } }),
    )
    return rows.map((row) => ({ ...row, baseUrl: this.config.env.APP_URL + SCIM_PATH }))
  }

  groups({ tenantId }: Member, query: ListScimGroupsFilters): Promise<Page<ScimGroup>> {
    return this.db.readTenant(tenantId, (tx) =>
      paginate(query, {
        async rows(window) {
          const rows = await tx.scimGroup.findMany({
            include: { _count: true },
            orderBy: orderBy(query.sort),
            ...window,
          })
          return rows.map((row) => ({ ...row, memberCount: row._count.members }))
        },
        count: () => tx.scimGroup.count(),
      }),
    )
  }
}
