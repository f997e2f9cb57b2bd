import { ScimError } from './protocol.ts'

const TERM = /^(?:urn:\S+:)?([\w.]+(?:\[[^\]]*\]\.value)?)\s+eq\s+("(?:[^"\\]|\\.)*"|true|false)$/i
const INNER = /^(\w+)\[\s*value(\s+eq\s+"[^"]*")\s*\]$/i

/** Reads `userName eq "x" and …`, which is all that Entra and Okta send. Attributes come out in lower case. */
export function readFilter(filter: string | undefined): [attribute: string, value: string][] {
  if (!filter?.trim()) return []
  const terms = filter
    .slice(0, 2000)
    .trim()
    .split(/\s+and\s+(?=(?:[^"]*"[^"]*")*[^"]*$)/i)
  return terms.map((term) => {
    const [, attribute, literal] = TERM.exec(term.replace(INNER, '$1$2')) ?? []
    const value = parsed(literal)
    if (!attribute || value === undefined || value.includes('\0')) throw unsupported(term)
    return [attribute.toLowerCase().replace(/(\[.*\])?\.value$/, ''), value.toWellFormed()]
  })
}

export const unsupported = (term: string) =>
  new ScimError(
    400,
    `Only filters such as userName eq "x" are supported, and not: ${term}`,
    'invalidFilter',
  )

function parsed(literal = ''): string | undefined {
  try {
    return literal.startsWith('"')
      ? (JSON.parse(literal) as string)
      : literal.toLowerCase() || undefined
  } catch {
    return undefined
  }
}
