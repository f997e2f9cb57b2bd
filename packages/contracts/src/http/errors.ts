import * as z from 'zod'
import { declared, type Declared } from '../feature/declared.ts'

/** The errors of any route. A feature declares its own in its `feature.ts`. */
const statuses = {
  BAD_REQUEST: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  PAYLOAD_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  VALIDATION_FAILED: 422,
  RATE_LIMITED: 429,
  INTERNAL_ERROR: 500,
  SERVICE_UNAVAILABLE: 503,
  IN_USE: 409,
  EDIT_CONFLICT: 412,
  IDEMPOTENCY_KEY_REUSED: 422,
  IDEMPOTENCY_KEY_IN_USE: 409,
} as const

export type ErrorCode = keyof typeof statuses | Declared<'errors'>

/** Every error code, with its HTTP status. */
export const errorStatuses = { ...declared.errors, ...statuses } as Record<ErrorCode, number>

export const errorBody = z.object({
  code: z.string(),
  message: z.string(),
  requestId: z.string(),
  /** With `VALIDATION_FAILED`: the messages for each field, such as `name.en`. */
  errors: z.record(z.string(), z.array(z.string())).optional(),
  /** With `TENANT_ACCESS_DENIED`: the tenant that was asked for. */
  tenantId: z.string().optional(),
})
export type ErrorBody = z.output<typeof errorBody>
