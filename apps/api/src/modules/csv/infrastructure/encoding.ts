import { isUtf8 } from 'node:buffer'
import { CsvProblem } from '../domain/problem.ts'

/** How a workbook, an older workbook and a PDF begin. */
const NOT_TEXT = ['504b0304', 'd0cf11e0', '25504446']
const SAMPLE_BYTES = 1000
/** Windows-1252 reads any bytes. Those of another code page come out as symbols in the middle of words. */
const GARBLED = /[\u0080-\u009F]|\P{ASCII}{5}|[a-z][ŽŠŸƒˆ‡†‰‹›˜¸¹¼¾¥¿±£§][a-z]|[a-z]Ž|[‚„][a-z]+‚/u

/** As UTF-8 with no byte order mark, from UTF-8, UTF-16 or Windows-1252. */
export function asUtf8(bytes: Buffer): Buffer {
  if (NOT_TEXT.includes(bytes.toString('hex', 0, 4))) throw new CsvProblem('validation.csv.notCsv')

  const encoding = encodingOf(bytes)
  if (encoding === 'utf-8') return bytes.subarray(bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0)
  const text = new TextDecoder(encoding).decode(bytes)
  // UTF-8 beside other bytes means two files that were joined.
  if (encoding === 'windows-1252' && (GARBLED.test(text) || /Ã[\u00A0-\u00BF]|^ï»¿/.test(text)))
    throw new CsvProblem('validation.csv.encoding')
  return Buffer.from(text)
}

function encodingOf(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2)
  if (mark === 'fffe' || mark === 'feff') return mark === 'fffe' ? 'utf-16le' : 'utf-16be'
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  if (sample.filter((byte) => byte === 0).length > sample.length / 4)
    return sample.indexOf(0) % 2 ? 'utf-16le' : 'utf-16be'
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252'
}
