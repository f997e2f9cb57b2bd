import type { Prisma } from '#prisma'

interface Context {
  connection: object
  /** Absent under the system role. */
  tenantId?: string
}

const contexts = new WeakMap<Prisma.TransactionClient, Context>()

export function withContext(
  tx: Prisma.TransactionClient,
  context: Context,
): Prisma.TransactionClient {
  contexts.set(tx, context)
  return tx
}

export function contextOf(tx: Prisma.TransactionClient): Context {
  const context = contexts.get(tx)
  if (!context) throw new Error('Open the transaction with Database or SystemDatabase.')
  return context
}
