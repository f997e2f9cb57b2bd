import { isDeepStrictEqual } from 'node:util'
import { mergeByKey } from './by-key.ts'
import { mapVersions, type Versions } from './git.ts'

/** By `model Tenant`, then by a field's name or an attribute's text. */
type Blocks = Record<string, Record<string, string>>

/**
 * The snapshot stands for what the migrations have made. That is the merged schema, unless the
 * schema has a change that neither side migrated, which `pnpm check` must still find.
 */
export function mergeSnapshots(snapshots: Versions, schema: string): string {
  const migrated = (mergeByKey(mapVersions(snapshots, blocksOf), ({ ours }) => ours) ??
    {}) as Blocks
  if (isDeepStrictEqual(migrated, blocksOf(schema))) return schema
  return Object.entries(migrated)
    .map(([heading, lines]) => `${heading} {\n  ${Object.values(lines).join('\n  ')}\n}\n`)
    .join('\n')
}

function blocksOf(schema: string): Blocks {
  const code = schema
    .replace(/(".*?")|\/\/.*/g, '$1')
    .replace(/(".*?")|[ \t]+/g, (_, quoted?: string) => quoted ?? ' ')
  return Object.fromEntries(
    [...code.matchAll(/^ ?(\w+ \w+) ?\{([^]*?)^ ?\}/gm)].map(([, heading = '', body = '']) => {
      const lines = body.split('\n').flatMap((line) => line.trim() || [])
      return [
        heading,
        Object.fromEntries(lines.map((line) => [/^\w+/.exec(line)?.[0] ?? line, line])),
      ]
    }),
  )
}
