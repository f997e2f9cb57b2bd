import type { Transaction } from '#platform/database'

/**
 * For erasing an account, in a system transaction. The user's own notes go with their row. This
 * removes their address where others typed it, and where they declined an invitation from.
 */
export async function forgetAddress(tx: Transaction, email: string, before?: Date): Promise<void> {
  const naming = await tx.auditNote.findMany({ where: { value: email } })
  const entries = await tx.auditEntry.findMany({
    where: { id: { in: naming.map((note) => note.entryId) }, createdAt: { lt: before } },
  })
  await tx.auditNote.deleteMany({
    where: {
      entryId: { in: entries.map(({ id }) => id) },
      OR: [{ value: email }, { name: 'ip_address', userId: null }],
    },
  })
}
