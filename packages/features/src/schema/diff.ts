import { stripVTControlCharacters } from 'node:util'
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils'
import type { SqlDriverAdapter } from '@prisma/driver-adapter-utils'
import { SchemaEngine } from '@prisma/schema-engine-wasm'
import { withBothSides } from './relations.ts'

// The engine insists on a connection, though comparing two schemas reads nothing from it.
const adapter = { provider: 'postgres', adapterName: 'none' } as const
const connect = (): Promise<SqlDriverAdapter> =>
  Promise.resolve({
    ...adapter,
    queryRaw: () => Promise.resolve({ columnNames: [], columnTypes: [], rows: [] }),
    executeRaw: () => Promise.resolve(0),
    executeScript: () => Promise.resolve(),
    startTransaction: () => Promise.reject(new Error('There is no database')),
    dispose: () => Promise.resolve(),
  })

/** The SQL that turns one schema, or none, into another. It needs no database. */
export async function diffSchemas(from: string | undefined, to: string): Promise<string> {
  try {
    return keepingTenant(await askEngine(from && withBothSides(from), withBothSides(to)))
  } catch (cause) {
    const reason = stripVTControlCharacters((cause as Error).message)
    throw new Error(
      `Prisma cannot read the features’ models, which apps/api/src/generated/schema.prisma joins:\n${reason}`,
      { cause },
    )
  }
}

async function askEngine(from: string | undefined, to: string): Promise<string> {
  const engine = await SchemaEngine.new(
    { datamodels: [['schema.prisma', to]] },
    () => undefined,
    bindMigrationAwareSqlAdapterFactory({ ...adapter, connect, connectToShadowDb: connect }),
  )
  const { stdout } = await engine.diff({
    from: from ? asTarget(from) : { tag: 'empty' },
    to: asTarget(to),
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  })
  return stdout?.replace('-- This is an empty migration.', '').trim() ?? ''
}

function asTarget(content: string) {
  return { tag: 'schemaDatamodel' as const, files: [{ path: 'schema.prisma', content }] }
}

/** Prisma would clear every column of a foreign key, and so take a row from its tenant. */
function keepingTenant(sql: string): string {
  return sql.replace(
    /FOREIGN KEY \((.*?)\) REFERENCES .*? ON DELETE SET NULL/g,
    (key, list: string) => {
      const columns = list.split(', ')
      const others = columns.filter((column) => column !== '"tenant_id"')
      return others.length > 0 && others.length < columns.length
        ? `${key} (${others.join(', ')})`
        : key
    },
  )
}
