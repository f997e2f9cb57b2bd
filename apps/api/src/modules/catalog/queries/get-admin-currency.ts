import { Injectable } from '@nestjs/common'
import type { AdminCurrency } from '@repo/contracts'
import { Database } from '#platform/database'

@Injectable()
export class GetAdminCurrency {
  constructor(private readonly db: Database) {}

  async run(code: string): Promise<AdminCurrency> {
    return this.db.shared.currency.findUniqueOrThrow({ where: { code } })
  }
}
