/** How long a closed tenant can be restored, before it is purged. */
export const GRACE_DAYS = 30

export function startOfGrace(): Date {
  return new Date(Date.now() - GRACE_DAYS * 24 * 60 * 60 * 1000)
}
