import {
  decodeResponse,
  encodeRequest,
  errorBody,
  fromWire,
  pathFromWire,
  type RouteDefinition,
  type RouteInput,
} from '@repo/contracts'
import { ApiError } from './api-error'

import type { Fields } from './drafts'
import type { FileUpload } from './upload'

const TIMEOUT_MS = 30_000

export interface TransportContext {
  origin: string
  locale: () => string
  tenantId: () => string | undefined
  t: (key: string, values?: Fields) => string
}

/** One request and its response. Any failure is an `ApiError`. */
export function createTransport({ origin, locale, tenantId, t }: TransportContext) {
  async function send<Route extends RouteDefinition>(
    route: Route,
    input: RouteInput<Route>,
    extra: ExtraHeaders,
  ) {
    const { method, url, body } = encodeRequest(route, input)
    const headers = new Headers({ Accept: 'application/json', 'X-Locale': locale() })
    for (const [name, value] of Object.entries({ 'X-Tenant-ID': tenantId(), ...extra })) {
      if (value) headers.set(name, value)
    }
    if (body !== undefined) headers.set('Content-Type', 'application/json')

    const { upload } = (input ?? {}) as { upload?: FileUpload }
    if (upload) {
      return import('./upload')
        .then(({ sendFile }) => sendFile(method, url, headers, upload))
        .catch(async (cause: unknown) => {
          // A browser neither sends nor reads a file that has changed since it was chosen.
          const start = await upload.file
            .slice(0, 1)
            .arrayBuffer()
            .catch(() => undefined)
          if (start) throw unreachable(cause)
          throw new ApiError({
            status: 400,
            code: 'BAD_REQUEST',
            message: t('errors.fileChanged'),
            cause,
          })
        })
    }
    return fetch(new URL(url, origin), {
      method,
      headers,
      body: JSON.stringify(body),
      credentials: 'same-origin',
      // The browser checks its copy by ETag, so that an edit of the catalog shows at once.
      cache: 'no-cache',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((cause: unknown) => {
      throw unreachable(cause)
    })
  }

  function unreachable(cause: unknown) {
    const message = t('errors.unreachable')
    return new ApiError({ status: 503, code: 'SERVICE_UNAVAILABLE', message, cause })
  }

  function refusal(route: RouteDefinition, status: number, json: unknown) {
    const { data, error } = errorBody.safeParse(fromWire(errorBody, json))
    // Such as a gateway's own error page.
    if (!data) return unreachable(error)

    const fields = Object.entries(data.errors ?? {}).map(
      ([path, messages]) => [route.body ? pathFromWire(route.body, path) : path, messages] as const,
    )
    const message = data.code === 'IDEMPOTENCY_KEY_REUSED' ? t('errors.alreadySaved') : data.message
    return new ApiError({ ...data, message, status, fieldErrors: Object.fromEntries(fields) })
  }

  function decode<Route extends RouteDefinition>(route: Route, json: unknown) {
    try {
      return decodeResponse(route, json)
    } catch (cause) {
      console.error(`The response to ${route.method} ${route.path} breaks its contract.`, cause)
      const message = t('errors.unexpected')
      throw new ApiError({ status: 500, code: 'INTERNAL_ERROR', message, cause })
    }
  }

  async function exchange<Route extends RouteDefinition>(
    route: Route,
    input: RouteInput<Route>,
    extra: ExtraHeaders,
  ) {
    const response = await send(route, input, extra)
    const json: unknown = await response.json().catch(() => undefined)
    if (!response.ok) throw refusal(route, response.status, json)

    const result = decode(route, json)
    return { result, etag: response.headers.get('ETag') }
  }

  return { exchange, unreachable }
}

export type ExtraHeaders = Record<string, string | null | undefined>
