import { Injectable } from '@nestjs/common'
import { lock, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { MembershipPolicy } from '../queries/membership-policy.ts'

export interface NewMember {
  tenantId: string
  userId: string
  roleId: string
}

const MAX_TENANTS_OF_A_USER = 200

/** The only way into a team. */
@Injectable()
export class AddMember {
  constructor(private readonly policy: MembershipPolicy) {}

  /** Takes a system transaction: until they join, the user is invisible to the tenant. */
  async within(tx: Transaction, member: NewMember): Promise<void> {
    await lock(tx, `memberships:${member.userId}`)
    const tenants = await tx.membership.count({
      where: { userId: member.userId, tenant: { deletedAt: null } },
    })
    if (tenants >= MAX_TENANTS_OF_A_USER) {
      throw new Refusal('TOO_MANY_TENANTS', { values: { max: MAX_TENANTS_OF_A_USER } })
    }
    if (!(await this.policy.mayJoin(tx, member.userId, member.tenantId))) {
      throw new Refusal('USER_BELONGS_TO_ANOTHER_TENANT')
    }
    const { tenantId, userId, role } = await tx.membership.create({
      data: member,
      include: { role: true },
    })
    await emit(tx, 'member.joined', { userId, role: role.name }, { tenantId })
  }
}
