/** Without it, Excel reads UTF-8 as the system's own code page. */
const BYTE_ORDER_MARK = '\uFEFF'

/** A formula's sign, with all the spaces and quotes before it. */
const SIGN = /(?<!['\s"])['\s"]*[=+\-@＝＋－＠]/g

/** Excel splits at semicolons wherever the comma is the decimal mark. */
export function listSeparatorOf(locale: string): string {
  return (1.5).toLocaleString(locale).includes(',') ? ';' : ','
}

/** A CSV file, a batch of rows at a time. No cell can be taken for a formula. */
export async function* csvLines(
  header: string[],
  batches: AsyncIterable<string[][]>,
  separator: string,
): AsyncGenerator<string> {
  const line = (cells: string[]) => `${cells.map(quote).join(separator)}\r\n`
  yield BYTE_ORDER_MARK + line(header)
  for await (const rows of batches) yield rows.map(line).join('')
}

function quote(text: string): string {
  return `"${atFormulaStarts(text, /(?<=^|[\t\r\n])/g, "'").replaceAll('"', '""')}"`
}

/** Takes out the apostrophes that `csvLines` put in, and no others. */
export function withoutFormulaGuards(cell: string): string {
  return cell.includes("'") ? atFormulaStarts(cell, /(?<=^|[\t\r\n])'/g, '') : cell
}

/** A spreadsheet that expects another separator starts a cell after it, so those places count too. */
function atFormulaStarts(text: string, start: RegExp, replacement: string): string {
  return text.replace(SIGN, (run, at: number) => {
    const startsCell = at === 0 || ',;'.includes(text.charAt(at - 1))
    return run.replace(start, (found: string, offset: number) =>
      offset > 0 || startsCell ? replacement : found,
    )
  })
}
