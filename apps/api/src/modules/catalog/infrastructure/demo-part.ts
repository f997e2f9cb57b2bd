import { DiscoveryService } from '@nestjs/core'
import type { Meter } from '@repo/contracts'
import type { Member } from '#modules/tenancy'

export interface DemoFeature {
  code: string
  meter?: Meter
  texts: Record<string, [name: string, description: string]>
  /** A quota, or true, by the slug of a demo plan. */
  grants: Record<string, number | true>
}

/** What a feature adds to the demo data of `pnpm dev`. */
export interface DemoPart {
  features?: DemoFeature[]
  rows?: DemoRows
}

/** Rows for the demo's own organisation. They are added once, and stay deleted if you delete them. */
export interface DemoRows {
  /** What its `.created` event is about, which is also the name of its table: `support_ticket`. */
  about: string
  /** Adds row number `n`. `idOf` gives one of another feature's rows, as in `idOf('customer')`. */
  add(actor: Member, n: number, idOf: (about: string) => Promise<string>): Promise<unknown>
}

/** Marks a `DemoPart`. */
export const AddsToDemo = DiscoveryService.createDecorator()
