import {
  decodeResponse,
  encodeRequest,
  errorBody,
  fromWire,
  pathFromWire,
  type RouteDefinition,
  type RouteInput,
  type RouteResult,
} from '@repo/contracts'
import { ApiError, isApiError } from './api-error'

const TIMEOUT_MS = 30_000
const OUTDATED_ACCESS = [
  'FORBIDDEN',
  'TENANT_ACCESS_DENIED',
  'PERMISSION_NOT_HELD',
  'TENANT_REQUIRES_SECOND_FACTOR',
  'BACK_OFFICE_REQUIRES_SECOND_FACTOR',
  'NO_TENANT',
  'TENANT_SUSPENDED',
]

export interface ApiContext {
  origin: string
  locale: () => string
  tenantId: () => string | undefined
  t: (key: string) => string
  onUnauthenticated: () => unknown
  onForbidden: () => unknown
  /** Whether the user has signed in again, so that the call is worth repeating. */
  askForProof: () => Promise<boolean>
}

/** `api(routes.listMembers, { params, query })`. The input may be left out if none is required. */
export type Api = <Route extends RouteDefinition>(
  route: Route,
  ...input: object extends RouteInput<Route> ? [RouteInput<Route>?] : [RouteInput<Route>]
) => Promise<RouteResult<Route>>

export function createApiClient({
  origin,
  locale,
  tenantId,
  t,
  onUnauthenticated,
  onForbidden,
  askForProof,
}: ApiContext): Api {
  async function send<Route extends RouteDefinition>(route: Route, input: RouteInput<Route>) {
    const { method, url, body } = encodeRequest(route, input)
    const headers = new Headers({ Accept: 'application/json', 'X-Locale': locale() })
    const tenant = tenantId()
    if (tenant) headers.set('X-Tenant-ID', tenant)
    if (body !== undefined) headers.set('Content-Type', 'application/json')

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
    return new ApiError({ ...data, status, fieldErrors: Object.fromEntries(fields) })
  }

  async function call<Route extends RouteDefinition>(route: Route, input: RouteInput<Route>) {
    const response = await send(route, input)
    const json: unknown = await response.json().catch(() => undefined)

    if (!response.ok) {
      const error = refusal(route, response.status, json)
      if (error.code === 'UNAUTHENTICATED') await onUnauthenticated()
      if (OUTDATED_ACCESS.includes(error.code)) await onForbidden()
      throw error
    }
    try {
      return decodeResponse(route, json)
    } catch (cause) {
      console.error(`The answer to ${route.method} ${route.path} breaks its contract.`, cause)
      const message = t('errors.unexpected')
      throw new ApiError({ status: 500, code: 'INTERNAL_ERROR', message, cause })
    }
  }

  return async (route, ...[input]) => {
    const attempt = () => call(route, input as RouteInput<typeof route>)
    try {
      return await attempt()
    } catch (error) {
      if (isApiError(error, 'FRESH_SIGN_IN_REQUIRED') && (await askForProof())) return attempt()
      throw error
    }
  }
}
