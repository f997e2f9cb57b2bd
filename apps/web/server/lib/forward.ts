import http, {
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http'
import https from 'node:https'
import { pipeline } from 'node:stream/promises'
import proxyAddr from '@fastify/proxy-addr'

export interface ProxySettings {
  apiUrl: URL
  isTrusted: (address: string, hop: number) => boolean
}

const MAX_BODY_BYTES = 1024 * 1024
const MAX_SILENCE_MS = 60_000

/** Headers about one connection, and those by which a caller could claim another address. */
const NOT_FORWARDED =
  /^(connection|keep-alive|te|trailer|transfer-encoding|upgrade|expect|host|proxy-.*|forwarded|x-forwarded-.*|x-real-ip)$/

/** Uses node:http because fetch adds headers of its own, Accept-Language among them. */
export async function forward(
  request: IncomingMessage,
  response: ServerResponse,
  settings: ProxySettings,
  beforeAnswer?: (status: number) => Promise<void>,
): Promise<'answered' | 'tooLarge' | 'unreachable'> {
  // The API bounds an upload, and reads past one that it refuses.
  const isUpload = /^multipart\/form-data/i.test(request.headers['content-type'] ?? '')
  const body = isUpload ? request : await readBounded(request)
  if (!body) return 'tooLarge'

  const answer = await send(request, body, settings).catch(() => undefined)
  if (!answer) return 'unreachable'

  const status = answer.statusCode ?? 502
  await beforeAnswer?.(status)
  response.writeHead(status, endToEnd(answer.headers))
  // Once the status is sent, a broken stream can only end the connection, which pipeline does.
  await pipeline(answer, response).catch(() => answer.destroy())
  return 'answered'
}

/** The API hangs up on too large a body, which mid-stream would look like an outage. */
async function readBounded(request: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    chunks.push(chunk)
    size += chunk.length
    if (size > MAX_BODY_BYTES) break
  }
  if (size <= MAX_BODY_BYTES) return Buffer.concat(chunks)
  request.resume()
}

function send(
  request: IncomingMessage,
  body: Buffer | IncomingMessage,
  { apiUrl, isTrusted }: ProxySettings,
) {
  const headers = endToEnd(request.headers)
  if (Buffer.isBuffer(body) && body.length) headers['content-length'] = String(body.length)
  // `nuxt dev` may connect through a local socket, which has no address.
  if (request.socket.remoteAddress) headers['x-forwarded-for'] = proxyAddr(request, isTrusted)

  const options = { method: request.method, path: request.url, headers, timeout: MAX_SILENCE_MS }
  return new Promise<IncomingMessage>((resolve, reject) => {
    const outgoing = (apiUrl.protocol === 'https:' ? https : http).request(apiUrl, options, resolve)
    outgoing.on('timeout', () => outgoing.destroy())
    outgoing.on('error', reject)
    if (Buffer.isBuffer(body)) return void outgoing.end(body)
    body.on('close', () => body.complete || outgoing.destroy()).pipe(outgoing)
    outgoing.on('close', () => body.resume())
  })
}

function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !NOT_FORWARDED.test(name)))
}
