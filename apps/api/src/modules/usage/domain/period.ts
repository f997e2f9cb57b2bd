export interface Period {
  start: Date
  end: Date
}

/** The billing period that holds `now`, or with no subscription the calendar month in UTC. */
export function periodAt(now: Date, billed: Period | undefined): Period {
  if (!billed || billed.end <= billed.start) {
    const monthStart = (ahead: number) =>
      new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + ahead))
    return { start: monthStart(0), end: monthStart(1) }
  }
  // Stripe's clock may be a moment ahead of ours.
  if (now < billed.end) return { start: now < billed.start ? now : billed.start, end: billed.end }

  // The renewal has not been mirrored yet. Until it is, periods are taken to be equally long.
  const length = billed.end.getTime() - billed.start.getTime()
  const start = now.getTime() - ((now.getTime() - billed.end.getTime()) % length)
  return { start: new Date(start), end: new Date(start + length) }
}

const DAY_MS = 24 * 60 * 60 * 1000

/**
 * The month that holds `now`, counted from the start of the billing period. A period that is shorter
 * than a month is no guide, so then months are counted from the start of the subscription.
 */
export function monthAt(now: Date, billed: Period, startedAt: Date): Period {
  const isShort = billed.end.getTime() - billed.start.getTime() < 27 * DAY_MS
  const anchor = isShort ? startedAt : billed.start
  // A period from 28 February to 31 March is one month, and not one and three days.
  const isTheEnd = (date: Date) => !isShort && date.getTime() > billed.end.getTime() - 4 * DAY_MS

  for (let months = 0; ; months++) {
    const [start, end] = [addMonths(anchor, months), addMonths(anchor, months + 1)]
    if (isTheEnd(end)) return { start, end: billed.end }
    if (now < end) return { start, end }
  }
}

function addMonths(date: Date, months: number): Date {
  const later = new Date(date)
  later.setUTCMonth(date.getUTCMonth() + months)
  // From the 31st, a shorter month overflows into the next.
  if (later.getUTCDate() !== date.getUTCDate()) later.setUTCDate(0)
  return later
}
