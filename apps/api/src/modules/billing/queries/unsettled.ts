/** Finds the billable usage events whose period has not been compared with its invoice yet. */
export const unsettled = { isBillable: true, settledAt: null } as const

export function during({ start, end }: { start: Date; end: Date }) {
  return { occurredAt: { gte: start, lt: end } }
}
