import { Injectable } from '@nestjs/common'
import {
  camelCase,
  memberRules,
  type ListMembersFilters,
  type Page,
  type TeamMember,
} from '@repo/contracts'
import { containing, Database, paginate, whereAllowed } from '#platform/database'
import type { Prisma } from '#prisma'
import type { Member } from '../domain/member.ts'
import { asTeamMember, withUserAndRole } from './team-member.ts'

@Injectable()
export class ListMembers {
  constructor(private readonly db: Database) {}

  /** The back office lists a team too, and is no member of it. */
  run(
    actor: Pick<Member, 'tenantId'> | Member,
    query: ListMembersFilters,
  ): Promise<Page<TeamMember>> {
    const { search, can } = query.filter
    const { field, direction } = query.sort
    const where: Prisma.MembershipWhereInput = {
      ...(search && {
        user: { OR: [{ name: containing(search) }, { email: containing(search) }] },
      }),
      ...(can &&
        'standing' in actor &&
        whereAllowed(memberRules.for(actor.standing), camelCase(can))),
    }
    const orderBy = [
      field === 'joinedAt' ? { joinedAt: direction } : { user: { [field]: direction } },
      { userId: direction },
    ]
    return this.db.readTenant(actor.tenantId, (tx) =>
      paginate(query, {
        rows: async (window) => {
          const rows = await tx.membership.findMany({
            ...withUserAndRole,
            where,
            orderBy,
            ...window,
          })
          return rows.map(asTeamMember)
        },
        count: () => tx.membership.count({ where }),
      }),
    )
  }
}
