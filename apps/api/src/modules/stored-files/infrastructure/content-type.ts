import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { InvalidInput } from '#platform/errors'

/** By its bytes, whatever it is called. HTML and SVG count as plain text. */
export async function contentTypeOf(path: string): Promise<string> {
  const { fileTypeFromFile } = await import('file-type')
  const known = (await fileTypeFromFile(path).catch(() => undefined))?.mime
  // It cannot be decoded here, so its location could not be removed.
  if (known?.startsWith('image/hei')) throw new InvalidInput('file', 'validation.fileIsHeic')
  if (known && known !== 'application/xml') return known

  const start = await buffer(createReadStream(path, { end: 4095 }))
  // The sample may end in the middle of a character.
  const isText =
    !start.includes(0) && [0, 1, 2, 3].some((cut) => isUtf8(start.subarray(0, 4096 - cut)))
  return isText ? 'text/plain' : 'application/octet-stream'
}
