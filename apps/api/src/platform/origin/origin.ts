import { AsyncLocalStorage } from 'node:async_hooks'

/** Who is behind the work in hand, and from where. For the record, never for deciding access. */
export interface Origin {
  /** The real actor: during an impersonation, the admin. */
  actorId?: string
  impersonatedId?: string
  apiKeyId?: string
  /** On a tenant's route. */
  tenantId?: string
  /** In the back office, or while impersonating. */
  byPlatformAdmin?: boolean
  ipAddress?: string
  /** The language of the request. */
  locale?: string
}

const storage = new AsyncLocalStorage<Origin>()

export function withOrigin<Result>(origin: Origin, work: () => Result): Result {
  return storage.run(origin, work)
}

/** Empty in a job and on the command line. */
export function currentOrigin(): Origin {
  return storage.getStore() ?? {}
}
