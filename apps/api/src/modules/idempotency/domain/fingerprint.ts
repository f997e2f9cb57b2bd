import { sha256 } from '#platform/crypto'

export const KEPT_FOR_MS = 24 * 60 * 60 * 1000

/** The same for the same JSON, whatever its spacing and the order of its keys. */
export function fingerprintOf(request: unknown): string {
  return sha256(
    JSON.stringify(request, (_, value: unknown) =>
      value?.constructor === Object
        ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
        : value,
    ),
  )
}
