import { diffArrays } from 'diff'

export interface Token {
  text: string
  start: number
  end: number
  startsLine: boolean
}

/** In `from`, the tokens from `start` up to `end` give way to those of `to` from `first` up to `last`. */
export interface Change {
  start: number
  end: number
  first: number
  last: number
}

const TOKEN = /'(?:[^'\\\n]|\\.)*'|(?<![:\w])\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->|[\w$]+|\S/g

/** Leaves out what a formatter or a reader may add at will: spaces, comments and trailing commas. */
export function tokensOf(code: string): Token[] {
  const all = [...code.matchAll(TOKEN)].filter(([text]) => !/^(\/\/|\/\*|<!--)/.test(text))
  return all
    .filter(([text], index) => text !== ',' || !/^[)\]}]$/.test(all[index + 1]?.[0] ?? ''))
    .map(({ 0: text, index: start }) => ({
      text,
      start,
      end: start + text.length,
      startsLine: !code.slice(code.lastIndexOf('\n', start) + 1, start).trim(),
    }))
}

export function changesBetween(from: Token[], to: Token[]): Change[] {
  const changes: Change[] = []
  let [inFrom, inTo] = [0, 0]
  for (const { added, removed, count } of diffArrays(textsOf(from), textsOf(to))) {
    const change = {
      start: inFrom,
      first: inTo,
      end: (inFrom += added ? 0 : count),
      last: (inTo += removed ? 0 : count),
    }
    if (added || removed) changes.push(change)
  }
  return aligned(joined(changes, from, to), to)
}

const textsOf = (tokens: Token[]) => tokens.map(({ text }) => text)

/**
 * The shortest difference scatters an added line among the words that it shares with its
 * neighbours. Changes are joined where they touch, or where they amount to one insertion.
 */
function joined(changes: Change[], from: Token[], to: Token[]): Change[] {
  const result: Change[] = []
  for (let index = 0; index < changes.length; index++) {
    let change = changes[index] as Change
    for (let other = index + 1; other < changes.length; other++) {
      const { start, end, last } = changes[other] as Change
      const both = trimmed(
        { ...(changes[index] as Change), start: change.start, first: change.first, end, last },
        from,
        to,
      )
      if (start !== change.end && both.start !== both.end) continue
      change = { ...change, end, last }
      index = other
    }
    result.push(trimmed(change, from, to))
  }
  return result
}

function trimmed(change: Change, from: Token[], to: Token[]): Change {
  let { start, end, first, last } = change
  const isLeft = () => start < end && first < last
  while (isLeft() && from[start]?.text === to[first]?.text) [start, first] = [start + 1, first + 1]
  while (isLeft() && from[end - 1]?.text === to[last - 1]?.text) [end, last] = [end - 1, last - 1]
  return { start, end, first, last }
}

/** An insertion can often slide, since it ends as its neighbour does. It goes where it is a whole item. */
function aligned(changes: Change[], to: Token[]): Change[] {
  let free = 0
  return changes.map((change, index) => {
    const { start, end, first, last } = change
    const limit = changes[index + 1]?.first ?? to.length
    let [left, right] = [0, 0]
    while (
      start === end &&
      first + left > free &&
      to[first + left - 1]?.text === to[last + left - 1]?.text
    )
      left--
    while (
      start === end &&
      last + right < limit &&
      to[first + right]?.text === to[last + right]?.text
    )
      right++

    let best = left
    for (let by = left; by <= right; by++) {
      if (wholeness(to, first + by, last + by) >= wholeness(to, first + best, last + best))
        best = by
    }
    free = last + best
    return { start: start + best, end: end + best, first: first + best, last: free }
  })
}

function wholeness(tokens: Token[], first: number, last: number): number {
  let [depth, lowest] = [0, 0]
  for (const { text } of tokens.slice(first, last)) {
    if (/^[([{]$/.test(text)) depth++
    if (/^[)\]}]$/.test(text)) lowest = Math.min(lowest, --depth)
  }
  const isBalanced = depth === 0 && lowest === 0
  const isItem =
    tokens[first]?.text === ','
      ? /^[,)\]}]$/.test(tokens[last]?.text ?? '')
      : tokens[last - 1]?.text === ',' && /^[,([{]$/.test(tokens[first - 1]?.text ?? '')
  const isLines = tokens[first]?.startsLine && (tokens[last]?.startsLine ?? true)
  const opensTag = tokens[first]?.text === '<' && tokens[first + 1]?.text !== '/'
  return 8 * Number(isBalanced) + 4 * Number(isItem) + 2 * Number(isLines) + Number(opensTag)
}
