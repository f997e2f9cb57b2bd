import { Catch, HttpException, Injectable } from '@nestjs/common'
import type { ArgumentsHost, ExceptionFilter } from '@nestjs/common'
import { errorBody, errorStatuses, snakeCase, toWire } from '@repo/contracts'
import type { ErrorBody, ErrorCode, FieldErrors } from '@repo/contracts'
import type { FastifyReply } from 'fastify'
import { isDatabaseUnavailable, isRowNotFound } from '#platform/database'
import { InvalidInput, Refusal, ValidationFailed } from '#platform/errors'
import { Translator } from '#platform/i18n'
import { Log } from '#platform/logging'
import { refusalForReference } from './reference-errors.ts'

const frameworkCodes: Record<number, ErrorCode> = {
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  413: 'PAYLOAD_TOO_LARGE',
  415: 'UNSUPPORTED_MEDIA_TYPE',
}

/** Gives every error the same shape. What an unexpected one says goes to the log alone. */
@Catch()
@Injectable()
export class ErrorFilter implements ExceptionFilter {
  constructor(
    private readonly translator: Translator,
    private readonly log: Log,
  ) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>()
    this.answer(reply, reply.request.locale, error)
  }

  answer(reply: FastifyReply, locale: string, error: unknown): void {
    const refusal = refusalForReference(error, reply.request) ?? asRefusal(error)
    const { tenantId, retryAfterSeconds, values } = refusal.details
    const status = errorStatuses[refusal.code]
    const requestId = reply.request.id
    if (status >= 500) this.log.error({ request_id: requestId, err: error }, 'Request failed')
    else if (refusal.cause) this.log.warn({ request_id: requestId, err: error }, 'Request refused')
    if (retryAfterSeconds) reply.header('retry-after', retryAfterSeconds)

    const body: ErrorBody = {
      code: refusal.code,
      message: this.translator.translate(locale, `errors.${refusal.code}`, values),
      requestId,
      errors: this.fieldErrors(refusal, locale),
      tenantId,
    }
    void reply.status(status).send(toWire(errorBody, body))
  }

  private fieldErrors(refusal: Refusal, locale: string): FieldErrors | undefined {
    if (refusal instanceof ValidationFailed) return refusal.errors
    if (!(refusal instanceof InvalidInput)) return undefined
    const message = this.translator.translate(locale, refusal.messageKey, refusal.values)
    // Only keys that start in lower case and have no hyphen are ours: `name.pt-BR` stays as it is.
    return { [refusal.field.replace(/(?<![\w-])[a-z]\w*(?![\w-])/g, snakeCase)]: [message] }
  }
}

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error
  if (isRowNotFound(error)) return new Refusal('NOT_FOUND')
  const status = frameworkStatus(error)
  if (status < 500) return new Refusal(frameworkCodes[status] ?? 'BAD_REQUEST')
  return new Refusal(isDatabaseUnavailable(error) ? 'SERVICE_UNAVAILABLE' : 'INTERNAL_ERROR')
}

function frameworkStatus(error: unknown): number {
  if (error instanceof HttpException) return error.getStatus()
  const { code, statusCode } = Object(error) as { code?: unknown; statusCode?: number }
  return String(code).startsWith('FST_') ? (statusCode ?? 500) : 500
}
