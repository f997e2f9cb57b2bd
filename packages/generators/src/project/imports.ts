const IMPORT = /^import (type )?(?:\{([^}]*)\}|(\w+)) from '([^']+)'\n/gm

export interface Imported {
  name: string
  from: string
  isType: boolean
  isDefault: boolean
}

export const withoutImports = (code: string) => code.replace(IMPORT, '')

export function importsOf(code: string): Imported[] {
  return [...code.matchAll(IMPORT)].flatMap(([, type, names, only, from = '']) =>
    (only ? [only] : String(names).split(','))
      .map((name) => name.trim())
      .filter(Boolean)
      .map((name) => ({
        name: name.replace(/^type /, ''),
        from,
        isType: Boolean(type) || name.startsWith('type '),
        isDefault: Boolean(only),
      })),
  )
}

/** Drops those that the code does not use, among `names` if they are given. */
export function withoutUnusedImports(code: string, names?: string[]): string {
  const body = withoutImports(code).replace(
    /'[^'\n]*'|\/\*[^]*?\*\/|^\s*\/\/.*| [\w-]+="[^"]*"(?<! (?:v-[\w-]+)="[^"]*")/gm,
    ' ',
  )
  // Neither a property nor a key counts.
  const isUsed = (name: string) =>
    new RegExp(`(?<![\\w-]|[^.]\\.)${name}(?![\\w-]|\\??:)`).test(body)
  return code.replace(IMPORT, (statement) => {
    const all = importsOf(statement)
    const kept = all.filter(({ name }) => names?.includes(name) === false || isUsed(name))
    return kept.length > 0 && kept.length === all.length ? statement : statementOf(kept)
  })
}

/** Adds each that is missing: to the statement for its module, or after that of `order`'s one before. */
export function withImports(code: string, wanted: Imported[], order: Imported[]): string {
  let result = code
  for (const one of wanted) {
    if (importsOf(result).some(({ name }) => name === one.name)) continue
    const statements = [...result.matchAll(IMPORT)]
    const own = statements.find(
      ([, , names, , from]) => from === one.from && names && !one.isDefault,
    )
    const earlier = order
      .slice(
        0,
        order.findIndex(({ name }) => name === one.name),
      )
      .map(({ from }) => from)
    const before = statements.findLast(([, , , , from = '']) => earlier.includes(from))
    const at =
      own?.index ??
      (before
        ? before.index + before[0].length
        : (statements[0]?.index ?? /^(<script.*\n)?/.exec(result)?.[0].length ?? 0))
    const names = [...(own ? importsOf(own[0]) : []), one]
    result = result.slice(0, at) + statementOf(names) + result.slice(at + (own?.[0].length ?? 0))
  }
  return result
}

function statementOf(names: Imported[]): string {
  const [first] = names
  if (!first) return ''
  if (first.isDefault) return `import ${first.name} from '${first.from}'\n`
  const areTypes = names.every(({ isType }) => isType)
  const list = names
    .toSorted((a, b) => Number(a.isType) - Number(b.isType) || a.name.localeCompare(b.name, 'en'))
    .map(({ name, isType }) => (isType && !areTypes ? `type ${name}` : name))
  return `import ${areTypes ? 'type ' : ''}{ ${list.join(', ')} } from '${first.from}'\n`
}
