import { Injectable } from '@nestjs/common'
import { Counts, type Counter } from '#modules/usage'
import type { Transaction } from '#platform/database'
import { MB, STORAGE_QUOTA } from '../domain/files.ts'

export async function bytesStored(tx: Transaction): Promise<number> {
  // Prisma's own sum has the column's 32 bits.
  const [row] = await tx.$queryRaw<
    { sum: bigint | null }[]
  >`SELECT sum(size_bytes) FROM tenant_files`
  return Number(row?.sum ?? 0)
}

@Counts(STORAGE_QUOTA)
@Injectable()
export class CountStorage implements Counter {
  async count(tx: Transaction): Promise<number> {
    return Math.ceil((await bytesStored(tx)) / MB)
  }
}
