import { Injectable } from '@nestjs/common'
import type { TeamMember } from '@repo/contracts'
import { Database } from '#platform/database'
import type { Member } from '../domain/member.ts'
import { asTeamMember, withUserAndRole } from './team-member.ts'

@Injectable()
export class GetMember {
  constructor(private readonly db: Database) {}

  async run(actor: Member, userId: string): Promise<TeamMember> {
    return asTeamMember(
      await this.db.readTenant(actor.tenantId, (tx) =>
        tx.membership.findFirstOrThrow({ ...withUserAndRole, where: { userId } }),
      ),
    )
  }
}
