import { importsOf, withImports, withoutImports, withoutUnusedImports } from '../project/imports.ts'
import { changesBetween, tokensOf, type Change, type Token } from './tokens.ts'

/** How many untouched tokens beside a place prove that it is the same place. */
const CONTEXT = 4

export class Unplaced extends Error {}

/** Makes in `edited` the changes that turned `base` into `next`, however `edited` is laid out. */
export function merge(base: string, next: string, edited: string): string {
  if (edited === base) return next
  const [had, has] = [importsOf(base), importsOf(next)]
  const lacking = (list: typeof had) => (one: { name: string }) =>
    list.every(({ name }) => name !== one.name)
  const merged = withImports(mergeCode(base, next, edited), has.filter(lacking(had)), has)
  return withoutUnusedImports(
    merged,
    had.filter(lacking(has)).map(({ name }) => name),
  )
}

function mergeCode(base: string, next: string, edited: string): string {
  const [from, to, ours] = [base, next, edited].map(tokensAfterImports) as [
    Token[],
    Token[],
    Token[],
  ]
  const places = placesOf(from, ours)

  let result = edited
  for (const change of changesBetween(from, to).toReversed()) {
    const text =
      change.first < change.last
        ? next.slice(endBefore(to, change.first, next), to[change.last - 1]?.end)
        : ''
    const range = rangeOf(change, from, places, ours.length)
    if (!range) {
      const old = base.slice(
        from[Math.max(0, change.start - CONTEXT)]?.start,
        from[Math.min(from.length - 1, change.end + CONTEXT)]?.end,
      )
      throw new Unplaced(
        `It was to get "${oneLine(text)}" at "${oneLine(old)}", which has been changed.`,
      )
    }
    const start = endBefore(ours, range.start, edited)
    const end = range.end > range.start ? ours[range.end - 1]?.end : start
    // With no semicolons, a line break is all that ends a statement.
    const needsBreak = to[change.last]?.startsLine && ours[range.end]?.startsLine === false
    result = result.slice(0, start) + text + (needsBreak ? '\n' : '') + result.slice(end)
  }
  return result
}

function tokensAfterImports(code: string): Token[] {
  const imports = [...code.matchAll(/^import [^']*'.*\n/gm)].filter(
    ([text]) => !withoutImports(text),
  )
  return tokensOf(code).filter(({ start }) =>
    imports.every(({ 0: text, index }) => start < index || start >= index + text.length),
  )
}

/** Where the token before ends, unless imports lie between the two. */
function endBefore(tokens: Token[], index: number, code: string): number {
  const [end, start] = [tokens[index - 1]?.end ?? 0, tokens[index]?.start]
  const imports = /^[^]*^import [^']*'.*\n/m.exec(code.slice(end, start))
  return end + (imports?.[0].length ?? 0)
}

/** For each token of `from`, where it is in `ours`, if it is still there. */
function placesOf(from: Token[], ours: Token[]): (number | undefined)[] {
  const changes = changesBetween(from, ours)
  return from.map((_, index) => {
    const change = changes.findLast(({ start }) => start <= index)
    if (!change) return index
    return index < change.end ? undefined : index - change.end + change.last
  })
}

function rangeOf(
  { start, end }: Change,
  from: Token[],
  places: (number | undefined)[],
  length: number,
) {
  function isIntact(first: number, last: number): boolean {
    const span = places.slice(Math.max(0, first), last)
    return span.every((place, offset) => place !== undefined && place === Number(span[0]) + offset)
  }
  if (start < end) {
    const isFound = isIntact(start - CONTEXT, end) || isIntact(start, end + CONTEXT)
    return isFound ? { start: Number(places[start]), end: Number(places[end - 1]) + 1 } : undefined
  }

  // After what the owner has added in the same place, which may continue the item before.
  const after = start === from.length ? length : places[start]
  const before = start === 0 ? 0 : places[start - 1]
  const holdsLeft = isIntact(start - CONTEXT, start)
  if (after !== undefined && (holdsLeft || isIntact(start, start + CONTEXT)))
    return { start: after, end: after }
  // The owner has replaced what came next. That is safe only where the item before is complete.
  const isComplete = /^[,([{>]$/.test(from[start - 1]?.text ?? '')
  return holdsLeft && isComplete
    ? { start: Number(before) + 1, end: Number(before) + 1 }
    : undefined
}

const oneLine = (code: string) => code.trim().replace(/\s+/g, ' ').slice(0, 200)
