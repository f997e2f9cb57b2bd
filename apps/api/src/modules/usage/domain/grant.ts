import type { Meter } from '@repo/contracts'

/** One feature that a tenant has. */
export interface Grant {
  code: string
  limit: number | null
  texts: { locale: string; name: string | null }[]
  metered: (Meter & { featureId: string; isBillable: boolean }) | null
}
