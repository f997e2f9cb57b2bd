import { ApiError } from './api-error'

/** Whether the request may have been carried out all the same. */
const isInDoubt = (error: unknown) =>
  !(error instanceof ApiError) || error.status >= 500 || error.code === 'IDEMPOTENCY_KEY_IN_USE'

/** Keeps a request's key until its outcome is known, so that trying again creates nothing twice. */
export async function withIdempotencyKey<Result>(
  keys: Map<string, string>,
  request: string,
  send: (key: string) => Promise<Result>,
): Promise<Result> {
  const isRetry = keys.has(request)
  // `randomUUID` is missing on a page that is served without HTTPS.
  const key = keys.get(request) ?? crypto.getRandomValues(new Uint32Array(4)).join('-')
  keys.set(request, key)
  try {
    const result = await send(key)
    keys.delete(request)
    return result
  } catch (error) {
    // That a retry was refused says nothing of the first try, unless the API found its key.
    const isKnown = isRetry
      ? error instanceof ApiError && error.code === 'IDEMPOTENCY_KEY_REUSED'
      : !isInDoubt(error)
    if (isKnown) keys.delete(request)
    throw error
  }
}
