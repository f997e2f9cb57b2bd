import { matching, type Part } from '../parts.ts'

/** Where a list is in its file, and how its items are written. */
export interface List {
  find: Part['find']
  split: (text: string) => string[]
  join: (items: string[]) => string
  /** What no two items may share. */
  name?: RegExp
}

/** Comments, strings, and the signs that give code its structure. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|(['"`])(?:\\.|(?!\1)[^\\])*\1|[()[\]{}]|,(?: *\/\/.*)?/g

/** The entries of the array or object that `opening` ends in. */
export function bracketed(opening: RegExp): List {
  return {
    find(text) {
      const [, start] = matching(opening)(text) ?? []
      if (start === undefined) return undefined
      const { end } = scan(text.slice(start))
      return end === undefined ? undefined : [start, start + end]
    },
    split(text) {
      const cuts = [0, ...scan(text).commas]
      return cuts
        .map((cut, index) => text.slice(cut, cuts[index + 1]).trimEnd())
        .map((item, index) => (index === cuts.length - 1 && codeOf(item) ? `${item},` : item))
        .filter(Boolean)
    },
    // Prettier lays it out afterwards.
    join: (items) => items.join('') + (items.join('').includes('\n') ? '\n' : ''),
    name: /^'?[\w.-]+'?:/,
  }
}

export function statements(keyword: 'import' | 'export'): List {
  const statement = `^${keyword} [^']*'.*\\n`
  return {
    find: matching(new RegExp(`(${statement})+`, 'm')),
    split: (text) => text.match(new RegExp(statement, 'gm')) ?? [],
    join: (items) => items.join(''),
  }
}

/** Such as `tickets=10,api-calls=100`. */
export function allowances(pattern: RegExp, quote = ''): List {
  return {
    find: matching(pattern),
    split: (text) => text.match(/[\w=-]+/g) ?? [],
    join: (items) => quote + items.join(',') + quote,
    name: /^[\w-]+/,
  }
}

export function fieldsOf(model: string): List {
  return {
    find: matching(new RegExp(`(?<=^model ${model} \\{\\n)[^]*?(?=\\n\\})`, 'm')),
    split: (text) => text.split('\n'),
    join: (items) => items.join('\n'),
    name: /^\w+/,
  }
}

/** An item without its comments and layout. */
export function codeOf(item: string): string {
  return item
    .replace(TOKEN, (token) => (token.startsWith('/') ? '' : token.replace(/^,.*/, ',')))
    .replace(/\s+/g, ' ')
    .replace(/,? ?([)\]}]|$)/g, '$1')
    .replace(/([([{]) /g, '$1')
    .trim()
}

/** Where the outermost commas end, and where the bracket around them closes. */
function scan(text: string): { commas: number[]; end?: number } {
  const commas: number[] = []
  let depth = 0
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.startsWith(',') && depth === 0) commas.push(index + token.length)
    if ('([{'.includes(token)) depth++
    if (')]}'.includes(token) && depth-- === 0) return { commas, end: index }
  }
  return { commas }
}
