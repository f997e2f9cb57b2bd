const TOKEN = new RegExp(
  [
    /--.*|\/\*/,
    /[eE]'(?:[^'\\]|\\[^]|'')*'|'[^']*'|"[^"]*"/,
    /\$(?<tag>[\p{L}_][\p{L}\d_]*|)\$[^]*?\$\k<tag>\$/u,
    /[\p{L}_][\p{L}\d_$]*|\S/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
)

interface Statement {
  text: string
  /** Its tokens in upper case, without comments. */
  words: string[]
}

/**
 * A script's statements, in the groups that its own COMMITs would make. Those and its BEGINs are
 * left out, so that the caller decides where a transaction ends.
 */
export function transactionsIn(script: string): string[][] {
  const committed: string[][] = []
  let open: string[] = []
  for (const { text, words } of statementsIn(script)) {
    const command = words.slice(0, 3).join(' ')
    if (/^(COMMIT|END)\b/.test(command)) committed.push(open.splice(0))
    else if (/^(ROLLBACK|ABORT)\b(?!.* TO\b)/.test(command)) open = []
    else if (!/^(BEGIN|START TRANSACTION)\b/.test(command)) open.push(text)
  }
  return [...committed, open].filter((statements) => statements.length > 0)
}

function* statementsIn(script: string): Generator<Statement> {
  let start = 0
  let words: string[] = []
  let depth = 0
  let isInBody = false
  for (const { token, end } of tokensIn(script)) {
    const word = token.toUpperCase()
    const previous = words.at(-1)
    if (word === ';' && depth === 0 && !isInBody) {
      if (words.length > 0) yield { text: script.slice(start, end), words }
      start = end
      words = []
      continue
    }
    if (word === '(') depth++
    if (word === ')') depth--
    // A function's body between BEGIN ATOMIC and END has semicolons, and no quotes around it.
    if (word === 'ATOMIC' && previous === 'BEGIN') isInBody = true
    if (word === 'END' && (previous === ';' || previous === 'ATOMIC')) isInBody = false
    words.push(word)
  }
  if (words.length > 0) yield { text: script.slice(start), words }
}

function* tokensIn(script: string): Generator<{ token: string; end: number }> {
  const pattern = new RegExp(TOKEN)
  for (let match = pattern.exec(script); match; match = pattern.exec(script)) {
    const [token] = match
    const commentEnd = token === '/*' && endOfComment(script, pattern.lastIndex)
    if (commentEnd) pattern.lastIndex = commentEnd
    else if (!token.startsWith('--')) yield { token, end: pattern.lastIndex }
  }
}

/** PostgreSQL's block comments nest. One that never ends is left for it to report. */
function endOfComment(script: string, from: number): number | undefined {
  let depth = 1
  for (const mark of script.slice(from).matchAll(/\/\*|\*\//g)) {
    depth += mark[0] === '/*' ? 1 : -1
    if (depth === 0) return from + mark.index + 2
  }
  return undefined
}
