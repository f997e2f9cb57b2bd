const HOUR = 3600

export const DAY_MS = 24 * HOUR * 1000
export const MAX_FAILING_MS = 5 * DAY_MS

/** 75 hours in all. */
const DELAYS = [5, 30, 300, 1800, 2 * HOUR, 5 * HOUR, 10 * HOUR, 14 * HOUR, 20 * HOUR, 23 * HOUR]

/** Seconds until the next attempt, if there is one. A receiver can ask for up to a day. */
export function delayAfter(failures: number, retryAfter = ''): number | undefined {
  const planned = DELAYS[failures - 1]
  if (planned === undefined) return undefined
  const asked = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.now()) / 1000
  // Spread out, so that a receiver that comes back is not met by all its retries at once.
  return Math.ceil(Math.max(planned * (1 + Math.random() / 10), Math.min(asked || 0, 24 * HOUR)))
}
