import {
  encodeRequest,
  routes,
  takesIdempotencyKey,
  type RouteDefinition,
  type RouteInput,
  type RouteResult,
} from '@repo/contracts'
import { ApiError, isApiError } from './api-error'
import { draftBeingSaved, hasUnsavedForm, remember, type Draft, type Fields } from './drafts'
import { withIdempotencyKey } from './idempotency'
import { createTransport, type ExtraHeaders, type TransportContext } from './transport'
import type { FileUpload } from './upload'
import { duringWrite } from './writes'

const OUTDATED_ACCESS = [
  'FORBIDDEN',
  'TENANT_ACCESS_DENIED',
  'PERMISSION_NOT_HELD',
  'TENANT_REQUIRES_SECOND_FACTOR',
  'TENANT_REQUIRES_SSO',
  'BACK_OFFICE_REQUIRES_SECOND_FACTOR',
  'NO_TENANT',
  'TENANT_SUSPENDED',
]

export interface ApiContext extends TransportContext {
  /** Whom this tab believes to be signed in. */
  userId?: () => string | undefined
  onUnauthenticated: () => unknown
  onForbidden: () => unknown
  onAccountChanged?: () => unknown
  onFailure?: (error: unknown) => unknown
  /** Whether the user has signed in again, so that the call is worth repeating. */
  askForProof: () => Promise<boolean>
  /** The same, when the session has ended. */
  askToSignIn?: () => Promise<boolean>
}

/** `api(routes.listMembers, { params, query })`. The input may be left out if none is required. */
export type Api = <Route extends RouteDefinition>(
  route: Route,
  ...input: Route extends { takes: 'file' }
    ? [RouteInput<Route> & { upload: FileUpload }]
    : object extends RouteInput<Route>
      ? [RouteInput<Route>?]
      : [RouteInput<Route>]
) => Promise<RouteResult<Route>>

type Input = { params?: Fields; body?: Fields; upload?: FileUpload }

export function createApiClient(context: ApiContext): Api {
  const { exchange, unreachable } = createTransport(context)
  const keysWithoutForm = new Map<string, string>()
  let hasDeclined = false

  /** One request, made again if it was refused for want of a sign-in that the user then gives. */
  async function call(
    route: RouteDefinition,
    input: Input,
    headers: ExtraHeaders = {},
    isWrite = route.method !== 'GET',
  ) {
    const userId = route === routes.getAccount ? undefined : context.userId?.()
    const attempt = () => exchange(route, input, { ...headers, 'X-User-ID': userId })
    try {
      return await attempt().catch(async (error: unknown) => {
        if (await signsInAgain(error, route, isWrite)) return attempt()
        throw error
      })
    } catch (error) {
      await report(error, route)
      throw error
    }
  }

  async function signsInAgain(error: unknown, route: RouteDefinition, isWrite: boolean) {
    if (isApiError(error, 'FRESH_SIGN_IN_REQUIRED')) return context.askForProof()
    // Someone who has declined is asked again only when they save.
    const hasWorkToLose = route !== routes.logout && (isWrite || (hasUnsavedForm() && !hasDeclined))
    if (!isApiError(error, 'UNAUTHENTICATED') || !hasWorkToLose) return false
    hasDeclined = !(await context.askToSignIn?.())
    return !hasDeclined
  }

  async function report(error: unknown, route: RouteDefinition) {
    context.onFailure?.(error)
    if (!(error instanceof ApiError)) return
    // Someone who declines to sign in can still copy what they wrote.
    if (
      error.code === 'UNAUTHENTICATED' &&
      !(context.userId?.() && route !== routes.logout && hasUnsavedForm())
    )
      await context.onUnauthenticated()
    if (error.code === 'ACCOUNT_CHANGED') await context.onAccountChanged?.()
    if (OUTDATED_ACCESS.includes(error.code)) await context.onForbidden()
  }

  function create(route: RouteDefinition, input: Input, draft: Draft | undefined) {
    const { url, body } = encodeRequest(route, input)
    const file = input.upload?.file
    const content = file ? [file.name, file.size, file.lastModified] : body
    const [keys, request] = draft
      ? [draft.idempotencyKeys, url]
      : [keysWithoutForm, url + JSON.stringify(content)]
    return withIdempotencyKey(keys, request, (key) =>
      call(route, input, { 'Idempotency-Key': key }),
    )
  }

  async function edit(route: RouteDefinition, input: Input, draft: Draft) {
    const { saveEdit } = await import('./save-edit').catch((cause: unknown) => {
      throw unreachable(cause)
    })
    const { params = {}, body = {} } = input
    const unlessForbidden = (error: unknown) => {
      if (!isApiError(error, 'FORBIDDEN')) throw error
      return undefined
    }
    return saveEdit(draft, {
      route,
      params,
      body,
      t: context.t,
      read: (reader) => call(reader, { params }, {}, true).catch(unlessForbidden),
      write: async (part, etag) =>
        (await call(route, { ...input, body: part }, { 'If-Match': etag })).result,
    })
  }

  async function send(route: RouteDefinition, input: Input, draft: Draft | undefined) {
    if (draft && route.body && ['PATCH', 'PUT'].includes(route.method))
      return edit(route, input, draft)
    const isCreation = takesIdempotencyKey(route) && route.response.status === 201
    return (await (isCreation ? create(route, input, draft) : call(route, input))).result
  }

  return async (route, ...[input]) => {
    const sending = send(route, input as Input, draftBeingSaved())
    const result = await (route.method === 'GET' ? sending : duringWrite(sending))
    // Only what the page is given, and so not the read that comes before an edit.
    if (import.meta.client) remember(result)
    return result as RouteResult<typeof route>
  }
}
