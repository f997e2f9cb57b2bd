import type { Transaction } from '#platform/database'
import { emit } from '#platform/events'
import type { Grant } from '../domain/grant.ts'
import type { Period } from '../domain/period.ts'

interface Use {
  before: number
  after: number
  period: Period
}

/** A use that passes both thresholds announces the higher. */
export async function announceThresholds(
  tx: Transaction,
  { code, limit, texts }: Omit<Grant, 'metered'>,
  { before, after, period }: Use,
): Promise<void> {
  if (!limit) return
  const percent = [100, 80].find((one) => before * 100 < limit * one && after * 100 >= limit * one)
  if (!percent) return
  const named = texts.flatMap(({ locale, name }) => (name ? [[locale, name] as const] : []))
  const names = named.length > 0 ? Object.fromEntries(named) : { en: code }
  // Whoever used it up is told too, so the event has no actor.
  await emit(
    tx,
    'quota.reached',
    { code, names, percent, periodStart: period.start },
    { origin: {} },
  )
}
