import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { API, CONTRACTS, filesMatching, readText } from './files.ts'
import { isHandRegistered } from './hand-registered.ts'
import { readSchema } from './schema/files.ts'
import { parseModels } from './schema/models.ts'
import { withBothSides } from './schema/relations.ts'

const HEADER = '// Written by packages/features from the features’ folders. Do not edit.\n'

/**
 * Lists the features' files in `src/generated` of the contracts and the API, so that the compiler
 * knows every name and the bundler every file. Gives the paths that changed.
 */
export function writeIndexes(root: string): string[] {
  const contracts = (file: string) =>
    filesMatching(root, `${CONTRACTS}/*/${file}`, `${CONTRACTS}/product/*/${file}`)
      .filter((path) => !path.startsWith(`${CONTRACTS}/generated/`))
      // Routes may be in a file of that name too.
      .filter((path) => file === 'index.ts' || /^export default\b/m.test(readText(root, path)))
      .map((path) => posix.relative(`${CONTRACTS}/generated`, path))

  const schema = readSchema(root)
  const indexes = {
    [`${CONTRACTS}/generated/exports.ts`]: contracts('index.ts')
      .map((path) => `export * from '${path}'\n`)
      .join(''),
    [`${CONTRACTS}/generated/declarations.ts`]: listOf(
      'declarations',
      contracts('feature.ts').map((path) => [path, 'default']),
    ),
    [`${CONTRACTS}/generated/event-lists.ts`]: listOf(
      'eventLists',
      contracts('events.ts').map((path) => [path, 'default']),
    ),
    [`${API}/generated/modules.ts`]: listOf('featureModules', nestModules(root)),
    [`${API}/generated/exported-tables.ts`]: exportedTables(schema),
    [`${API}/generated/schema.prisma`]: withBothSides(schema),
  }
  return Object.entries(indexes).flatMap(([path, text]) =>
    save(root, path, HEADER + text) ? path : [],
  )
}

type Export = [path: string, name: string]

function nestModules(root: string): Export[] {
  return filesMatching(root, `${API}/{modules,product}/*/*.module.ts`)
    .filter((path) => path.endsWith(`/${posix.basename(posix.dirname(path))}.module.ts`))
    .filter((path) => !isHandRegistered(root, path))
    .flatMap((path): Export[] => {
      // A file that is still being written has none.
      const name = /^export class (\w+Module)\b/m.exec(readText(root, path))?.[1]
      if (!name) return []
      const index = posix.join(path, '../index.ts')
      const isOffered = existsSync(join(root, index)) && readText(root, index).includes(name)
      return [[posix.relative(`${API}/generated`, isOffered ? index : path), name]]
    })
}

/** The tables with a relation that is marked `@export`, and the fields that hold a user's id. */
function exportedTables(schema: string): string {
  const tables = parseModels(schema).flatMap(({ name, table, fields }) => {
    const marked = fields.filter(({ tags }) => 'export' in tags)
    const userIds = marked.flatMap(
      ({ relation }) => relation?.fields.find((field) => field !== 'tenantId') ?? [],
    )
    const model = name.replace(/^./, (first) => first.toLowerCase())
    return userIds.length > 0 ? { table, model, userIds } : []
  })
  return `export const exportedTables = ${JSON.stringify(tables, null, 2)} as const\n`
}

function listOf(list: string, exports: Export[]): string {
  const alias = (path: string) => posix.dirname(path).slice(2).replace(/\W/g, '_')
  const imports = exports.map(
    ([path, name]) => `import { ${name} as ${alias(path)} } from '${path}'\n`,
  )
  return `${imports.join('')}\nexport const ${list} = [${exports.map(([path]) => alias(path)).join(', ')}] as const\n`
}

/** An unchanged file is left alone, or watchers would restart. A reader never sees half of one. */
function save(root: string, path: string, text: string): boolean {
  const file = join(root, path)
  if (existsSync(file) && readText(root, path) === text) return false
  const draft = `${file}.${String(process.pid)}`
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(draft, text)
  renameSync(draft, file)
  return true
}
