import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { parseSync } from 'oxc-parser'
import { resolveImport } from './resolve.ts'

interface Import {
  path: string
  /** Where its specifier begins in the importing file. */
  offset: number
}

/** An editor keeps this process alive, so an entry lasts only while its file is unchanged. */
const parsed = new Map<string, { changedAt: number; imports: Import[] }>()

/** Finds the imports of a file that lead back to it. Make a new finder once files have changed. */
export function cycleFinder(root: string) {
  const graph = new Map<string, Import[]>()
  const importsOf = (path: string) => {
    const imports = graph.get(path) ?? readImports(root, path)
    graph.set(path, imports)
    return imports
  }

  return (path: string, text?: string): Import[] => {
    const own = text === undefined ? importsOf(path) : importsIn(path, text)
    return own.filter((first) => {
      const reached = new Set([first.path])
      for (const next of reached) {
        if (next === path) return true
        for (const further of importsOf(next)) reached.add(further.path)
      }
      return false
    })
  }
}

function readImports(root: string, path: string): Import[] {
  const file = join(root, path)
  const stats = /(?<!\/generated\/.*)\.ts$/.test(path) && statSync(file, { throwIfNoEntry: false })
  if (!stats) return []

  const known = parsed.get(file)
  if (known?.changedAt === stats.ctimeMs) return known.imports
  const imports = importsIn(path, readFileSync(file, 'utf8'))
  parsed.set(file, { changedAt: stats.ctimeMs, imports })
  return imports
}

/** An import of types alone is no dependency at run time. The simulator keeps even those one-way. */
export function importsIn(path: string, text: string): Import[] {
  const { staticImports, staticExports, dynamicImports } = parseSync(path, text).module
  const counts = ({ isType }: { isType: boolean }) =>
    !isType || path.startsWith('packages/stripe-simulator/')
  const requests = [
    ...staticImports
      .filter(({ entries }) => entries.length === 0 || entries.some(counts))
      .map(({ moduleRequest }) => moduleRequest),
    ...staticExports.flatMap(({ entries }) =>
      entries.flatMap((entry) => (counts(entry) ? (entry.moduleRequest ?? []) : [])),
    ),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => {
      return { start, value: text.slice(start + 1, end - 1) }
    }),
  ]
  const values = new Map(requests.map(({ start, value }) => [start, value]))
  return [...values].flatMap(([offset, value]) => {
    const target = resolveImport(path, value)
    return target ? { path: target, offset } : []
  })
}
