import { DiscoveryService } from '@nestjs/core'
import type { Meter } from '@repo/contracts'

export interface DemoFeature {
  code: string
  meter?: Meter
  texts: Record<string, [name: string, description: string]>
  /** A quota, or true, by the slug of a demo plan. */
  grants: Record<string, number | true>
}

/** What a feature adds to the demo data of `pnpm dev`. */
export interface DemoPart {
  features: DemoFeature[]
}

/** Marks a `DemoPart`. */
export const AddsToDemo = DiscoveryService.createDecorator()
