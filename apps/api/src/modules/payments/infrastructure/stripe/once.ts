import Stripe from 'stripe'
import { sha256 } from '#platform/crypto'

/**
 * The same request, made again within a day, gets the first one's result. Stripe replays an error
 * too, so then the call is made under a new key. A 500 may have come after the work was done:
 * where a second object would do harm, `findDone` looks for the first.
 */
export async function once<Result>(
  name: string,
  request: object,
  call: (options?: Stripe.RequestOptions) => Promise<Result>,
  findDone?: () => Promise<Result | null | undefined>,
): Promise<Result> {
  try {
    return await call({ idempotencyKey: `${name}:${sha256(JSON.stringify(request))}` })
  } catch (error) {
    if (!isKeySpent(error)) throw error
    return (await findDone?.()) ?? call()
  }
}

function isKeySpent(error: unknown): boolean {
  if (!(error instanceof Stripe.errors.StripeError)) return false
  // The second is a key that an earlier release sent with other parameters.
  return (
    error.headers?.['idempotent-replayed'] === 'true' ||
    (error instanceof Stripe.errors.StripeIdempotencyError && error.statusCode === 400)
  )
}
