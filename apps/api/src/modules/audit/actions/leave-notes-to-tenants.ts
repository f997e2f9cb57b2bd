import type { Transaction } from '#platform/database'

/**
 * For erasing an account, in a system transaction. The first release filed what was done to a tenant
 * under whoever did it, so those notes would go with their row. A note cannot be updated.
 */
export async function leaveNotesToTenants(tx: Transaction, userId: string): Promise<void> {
  await tx.$executeRaw`
    WITH moved AS (
      DELETE FROM audit_notes note USING audit_entries entry
      WHERE entry.id = note.entry_id AND note.user_id = ${userId}::uuid AND note.tenant_id IS NOT NULL
        AND note.name <> 'ip_address'
        AND split_part(entry.action, '.', 1) IN ('tenant', 'role', 'invitation', 'api_key')
      RETURNING note.entry_id, note.name, note.value, note.tenant_id
    )
    INSERT INTO audit_notes (entry_id, name, value, tenant_id) SELECT * FROM moved`
}
