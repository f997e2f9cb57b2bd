import type pg from 'pg'

/** Lasts for the transaction. Without it the owner, and any view of the owner's, sees no tenant. */
export const SEE_EVERY_ROW = 'SET LOCAL app.is_migrating = on'

/**
 * Forced policies bind the owner too, even in the check of a new foreign key. So each such table
 * gets one policy for migrations: lifting FORCE instead would lock every table in every migration.
 */
export async function grantMigrationAccess(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ name: string }>(`
    SELECT oid::regclass AS name FROM pg_class
    WHERE relforcerowsecurity AND pg_get_userbyid(relowner) = current_user AND NOT EXISTS (
      SELECT FROM pg_policy WHERE polrelid = pg_class.oid AND polname = 'migration_access'
    )`)
  for (const { name } of rows) {
    await client.query(`
      CREATE POLICY migration_access ON ${name} TO CURRENT_USER
      USING (current_setting('app.is_migrating', true) = 'on')`)
  }
}
