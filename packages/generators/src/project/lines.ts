/** Adds a line among those that match `siblings`, in the order of the paths that they quote. */
export function insertSorted(text: string, siblings: RegExp, line: string): string {
  const lines = text.split('\n')
  const quoted = (one: string) => /'.*'/.exec(one)?.[0] ?? ''
  const before = lines.findLastIndex((one) => siblings.test(one) && quoted(one) < quoted(line))
  const index = before < 0 ? lines.findIndex((one) => siblings.test(one)) : before + 1
  if (index < 0)
    throw new Error(`it has nothing like ${String(siblings)}, beside which a line goes.`)
  return lines.toSpliced(index, 0, line).join('\n')
}
