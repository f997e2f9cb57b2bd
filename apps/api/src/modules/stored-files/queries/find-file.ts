import { Injectable } from '@nestjs/common'
import type { Member } from '#modules/tenancy'
import type { Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import type { TenantFile } from '#prisma'
import { Holders } from '../infrastructure/holders.ts'

/** A file is its uploader's until a row takes it, and then that of whoever may read the row. */
@Injectable()
export class FindFile {
  constructor(private readonly holders: Holders) {}

  async within(tx: Transaction, actor: Member, id: string): Promise<TenantFile> {
    const file = await tx.tenantFile.findUniqueOrThrow({ where: { id } })
    const { holderType, holderId, uploaderId } = file
    const mayRead =
      holderType && holderId
        ? await this.holders.mayRead(tx, actor, holderType, holderId)
        : uploaderId === actor.userId
    if (!mayRead) throw new Refusal('NOT_FOUND')
    return file
  }
}
