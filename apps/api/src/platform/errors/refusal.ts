import type { ErrorCode, FieldErrors } from '@repo/contracts'

interface Details {
  tenantId?: string
  retryAfterSeconds?: number
  /** For the placeholders of its message. */
  values?: Record<string, string | number>
  cause?: unknown
}

/** An expected "no". Its code decides the HTTP status and the message that the caller reads. */
export class Refusal extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly details: Details = {},
  ) {
    super(code, { cause: details.cause })
  }
}

/** A field that passed its schema and is still wrong, such as an address that is taken. */
export class InvalidInput extends Refusal {
  constructor(
    readonly field: string,
    readonly messageKey: `validation.${string}`,
    readonly values: Record<string, string | number> = {},
  ) {
    super('VALIDATION_FAILED')
  }
}

/** Messages that are worded already, by each field's name in JSON. */
export class ValidationFailed extends Refusal {
  constructor(readonly errors: FieldErrors) {
    super('VALIDATION_FAILED')
  }
}
