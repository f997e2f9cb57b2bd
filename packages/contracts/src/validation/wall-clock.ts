const clocks = new Map<string | undefined, Intl.DateTimeFormat>()

/** What a clock in that zone shows, as `2030-01-31T09:30`. With no zone, the device's. */
export function wallClock(time: Date, timeZone: string | undefined): string {
  if (Number.isNaN(time.getTime())) return ''
  // Swedish writes dates in the order of ISO 8601.
  const clock =
    clocks.get(timeZone) ??
    new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' })
  clocks.set(timeZone, clock)
  return clock.format(time).replace(' ', 'T')
}

/** The other way. A time that a change of the clocks skips comes out an hour off. */
export function fromWallClock(shown: string, timeZone: string | undefined): Date {
  const asUtc = (text: string) => Date.parse(`${text.slice(0, 16)}Z`)
  const correct = (guess: number) =>
    guess + asUtc(shown) - asUtc(wallClock(new Date(guess), timeZone))
  // Twice, since the first guess may lie on the other side of such a change.
  return new Date(correct(correct(asUtc(shown))))
}
