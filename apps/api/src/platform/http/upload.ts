import { createWriteStream } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { pipeline } from 'node:stream/promises'
import { Busboy, type BusboyHeaders } from '@fastify/busboy'
import type { Upload } from '@repo/contracts'
import { InvalidInput, Refusal } from '#platform/errors'

/** For the boundaries and headers around the file. */
const ENVELOPE_BYTES = 64 * 1024

export function uploadOf(request: IncomingMessage): Upload {
  return {
    // What is left is read and dropped: a browser shows no response while it is still sending.
    saveTo: (path, maxBytes) =>
      receive(request, path, maxBytes).finally(() => request.unpipe().resume()),
  }
}

async function receive(request: IncomingMessage, path: string, maxBytes: number) {
  const tooLarge = new Refusal('FILE_TOO_LARGE', { values: { max: maxBytes / 2 ** 20 } })
  if (Number(request.headers['content-length']) > maxBytes + ENVELOPE_BYTES) throw tooLarge
  const cutOff = new InvalidInput('file', 'validation.fileCutOff')
  if (request.destroyed) throw cutOff

  const parser = parserFor(request, maxBytes)
  const failure = new AbortController()
  const fail = (reason: Refusal) => failure.abort(reason)
  const parsed = new Promise((resolve) => {
    parser.on('finish', resolve)
    failure.signal.addEventListener('abort', resolve)
  })
  let saving: Promise<{ name: string; size: number }> | undefined

  parser.on('file', (field, content, name: string | undefined) => {
    content.on('error', () => fail(cutOff))
    if (field !== 'file' || saving) return void content.resume()
    const target = createWriteStream(path)
    content.on('limit', () => fail(tooLarge))
    saving = pipeline(content, target, failure).then(() => ({
      name: name ?? '',
      size: target.bytesWritten,
    }))
    saving.catch((cause: unknown) => fail(new Refusal('SERVICE_UNAVAILABLE', { cause })))
  })
  parser.on('error', () => fail(cutOff))
  request.on('close', () => request.complete || fail(cutOff)).pipe(parser)

  await parsed
  const saved = await saving?.catch(() => undefined)
  failure.signal.throwIfAborted()
  if (!saved) throw new InvalidInput('file', 'validation.required')
  if (saved.size === 0) throw new InvalidInput('file', 'validation.fileEmpty')
  return { name: saved.name }
}

function parserFor({ headers }: IncomingMessage, fileSize: number) {
  if (!/^multipart\/form-data;.*boundary=[^\s;]/i.test(headers['content-type'] ?? '')) {
    throw new InvalidInput('file', 'validation.required')
  }
  try {
    return new Busboy({ headers: headers as BusboyHeaders, limits: { fileSize, fields: 0 } })
  } catch {
    throw new Refusal('BAD_REQUEST')
  }
}
