import { Injectable } from '@nestjs/common'
import { accountsAt } from '#modules/identity'
import { MembershipPolicy, type Member } from '#modules/tenancy'
import { SystemDatabase } from '#platform/database'

/** What an invitation must know of someone who is not a member, and so is invisible to the tenant. */
@Injectable()
export class GetInvitee {
  constructor(
    private readonly system: SystemDatabase,
    private readonly policy: MembershipPolicy,
  ) {}

  async run(actor: Member, email: string): Promise<{ locale?: string; mayJoin: boolean }> {
    const { client } = this.system
    const [user] = await accountsAt(client, email)
    if (!user) return { mayJoin: true }
    return {
      locale: user.locale,
      mayJoin: await this.policy.mayJoin(client, user.id, actor.tenantId),
    }
  }
}
