import { diffSchemas } from './diff.ts'
import { parseModels } from './models.ts'

export { diffSchemas }

/** The SQL that takes one schema to another, with the policies of each new table. */
export async function migrationBetween(snapshot: string, schema: string): Promise<string> {
  const sql = await diffSchemas(snapshot, schema)
  const models = parseModels(schema)
  const policies = [...sql.matchAll(/CREATE TABLE "(\w+)" \(([^;]*)/g)].flatMap(
    ([, table = '', columns = '']) => {
      const tags = models.find((model) => model.table === table)?.tags ?? {}
      if (columns.includes('"tenant_id"')) return `CALL isolate_by_tenant('${table}');`
      if ('shared' in tags) return `CALL share_with_tenants('${table}');`
      return 'guarded' in tags ? `CALL reserve_for_system('${table}');` : []
    },
  )
  return sql && `${[sql, ...policies].join('\n\n')}\n`
}

/** Starts with the time, unless a migration made by a faster clock would then run after this one. */
export function migrationFolder(name: string, existing: string[]): string {
  const now = Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14))
  const stamp = Math.max(now, ...existing.map((folder) => (parseInt(folder) || 0) + 1))
  return `${String(stamp)}_${name}`
}

/** The lines that can destroy data. */
export function lossesIn(sql: string): string[] {
  return sql.match(/^.*\b(DROP TABLE|DROP COLUMN|SET DATA TYPE)\b.*$/gm) ?? []
}

/** The lines that fail on a table whose rows do not fit them. */
export function demandsIn(sql: string): string[] {
  return (
    sql.match(/^.*(ADD COLUMN.* NOT NULL(?! DEFAULT)|SET NOT NULL| USING \(.*::text::).*$/gm) ?? []
  )
}
