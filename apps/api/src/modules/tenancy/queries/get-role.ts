import { Injectable } from '@nestjs/common'
import type { Role } from '@repo/contracts'
import { Database } from '#platform/database'
import type { Member } from '../domain/member.ts'
import { asRole } from './role.ts'

@Injectable()
export class GetRole {
  constructor(private readonly db: Database) {}

  async run(actor: Member, id: string): Promise<Role> {
    return asRole(
      await this.db.readTenant(actor.tenantId, (tx) =>
        tx.role.findUniqueOrThrow({ where: { id } }),
      ),
    )
  }
}
