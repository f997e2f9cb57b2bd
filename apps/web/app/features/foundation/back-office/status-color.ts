const colors: Record<string, 'success' | 'info' | 'warning' | 'error'> = {
  active: 'success',
  paid: 'success',
  processed: 'success',
  trialing: 'info',
  pending: 'info',
  open: 'warning',
  past_due: 'warning',
  failed: 'error',
  suspended: 'error',
  uncollectible: 'error',
  unpaid: 'error',
}

/** For the status of a tenant, a subscription, an invoice or an event. */
export function statusColor(status: string) {
  return colors[status] ?? 'neutral'
}
