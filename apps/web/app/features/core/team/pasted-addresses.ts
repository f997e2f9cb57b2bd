import { mailboxOf } from '@repo/contracts'

const INVISIBLE = /[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]/g
const QUOTED_NAME = /"(?:[^"\\\t]|\\.)*" *(?=<)/g
const MAILTO = /mailto:([^\s<>"]+)/gi
const BETWEEN_WORDS = /[\s<>()[\]:"“”«»]+/
const AROUND_A_WORD = /^['‘’]+|['‘’.!?]+$/g
const MISSING_ITS_AT = /^\S+( at \S+)?\.\p{L}{2,}$/u

/**
 * Everything in a pasted text that is meant as an address, once each: from a spreadsheet's rows, a
 * mail's To line or a plain list. A mistyped one is included, for the caller to report.
 */
export function pastedAddresses(text: string): string[] {
  const rows = text
    .replace(INVISIBLE, '')
    .normalize()
    .split(/[\r\n]+/)
  const addresses = rows.flatMap(addressesInRow).map((address) => address.toLowerCase())
  return [...new Map(addresses.map((address) => [mailboxOf(address), address])).values()]
}

function addressesInRow(row: string): string[] {
  const plain = row.replace(QUOTED_NAME, '').replace(MAILTO, unwrapLink)
  // Beside a row's address, a cell such as `acme.test` is another column, not a typing mistake.
  const hasOtherColumns = plain.includes('\t') && plain.includes('@')

  return plain.split(/[\t,;|]/).flatMap((cell) => {
    if (cell.includes('@')) return wordsOf(cell).filter((word) => word.includes('@'))
    return !hasOtherColumns && MISSING_ITS_AT.test(cell.trim()) ? cell.trim() : []
  })
}

function wordsOf(cell: string): string[] {
  return cell.split(BETWEEN_WORDS).map((word) => word.replace(AROUND_A_WORD, ''))
}

function unwrapLink(_: string, link: string): string {
  const parts = ` ${link.replace(/[?&]\w+=/g, ' ')}`
  try {
    return decodeURIComponent(parts)
  } catch {
    return parts
  }
}
