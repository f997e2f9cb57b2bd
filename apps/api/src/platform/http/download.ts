import { Readable } from 'node:stream'
import type { ByteRange, Download } from '@repo/contracts'
import type { FastifyReply } from 'fastify'
import { parse } from 'range-parser'
import { Refusal } from '#platform/errors'

/** Sets no header until the content has opened, so that a failure is still an ordinary error. */
export async function sendDownload(
  reply: FastifyReply,
  file: Download,
  declaredType: string,
): Promise<Readable | undefined> {
  const { sizeBytes, version, contentType = declaredType } = file
  const etag = version && `"${version}"`
  // The browser may keep it, and asks each time whether the caller may still have it.
  const caching = etag ? { etag, 'cache-control': 'private, no-cache' } : {}
  if (etag && reply.request.headers['if-none-match']?.includes(etag))
    return void reply.status(304).headers(caching)

  const range = sizeBytes === undefined ? undefined : wantedRange(reply, sizeBytes, etag)
  const content = await file.stream(range)
  const body = content instanceof Readable ? content : Readable.from(content, { objectMode: false })

  // nginx would hold events back, and copy a large file to its own disk.
  reply.type(contentType).headers({ ...caching, 'x-accel-buffering': 'no' })
  if (contentType === 'text/event-stream') endWithServer(reply, body)
  else reply.header('content-disposition', dispositionOf(file))
  if (sizeBytes !== undefined) {
    reply.headers({
      'accept-ranges': 'bytes',
      'content-length': range ? range.end - range.start + 1 : sizeBytes,
    })
    if (range)
      reply.status(206).header('content-range', `bytes ${range.start}-${range.end}/${sizeBytes}`)
  }
  return body
}

/** Several ranges, or a header that cannot be read, get the whole file. */
function wantedRange(reply: FastifyReply, size: number, etag?: string): ByteRange | undefined {
  const { range, 'if-range': ifRange = etag } = reply.request.headers
  if (!range || ifRange !== etag) return undefined
  const { code, type, ranges } = parse(size, range)
  if (type !== 'bytes') return undefined
  if (code === 2 && ranges.length === 0) {
    reply.header('content-range', `bytes */${size}`)
    throw new Refusal('RANGE_NOT_SATISFIABLE')
  }
  return ranges.length === 1 ? ranges[0] : undefined
}

/** RFC 6266: a plain name for old clients, then the real one. */
function dispositionOf({ name, isInline }: Download): string {
  const plain = name.replace(/[^\w.-]/g, '_')
  const encoded = encodeURIComponent(name.toWellFormed()).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  return `${isInline ? 'inline' : 'attachment'}; filename="${plain}"${plain === name ? '' : `; filename*=UTF-8''${encoded}`}`
}

/** An event stream never ends by itself, so `drainRequests` would wait for it. */
function endWithServer({ server: { server } }: FastifyReply, body: Readable): void {
  const end = () => body.destroy()
  server.setMaxListeners(0).once('draining', end)
  body.once('close', () => server.off('draining', end))
  if (!server.listening) end()
}
