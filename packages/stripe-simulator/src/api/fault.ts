import { z } from 'zod'

export const faultParams = z.strictObject({
  status: z.int().min(400).max(599).optional(),
  delay_ms: z.int().min(0).max(600_000).optional(),
  count: z.int().min(0).default(1),
  /** Spoils only the calls that begin so, such as `POST /v1/subscriptions`. */
  call: z.string().optional(),
  /** A 500 comes after the call has done its work. */
  after_work: z.boolean().optional(),
})

export type Fault = z.output<typeof faultParams>
