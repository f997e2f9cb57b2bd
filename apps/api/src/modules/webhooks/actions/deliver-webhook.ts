import { Injectable } from '@nestjs/common'
import { webhookAttempt, type WebhookAttempt } from '@repo/contracts'
import { Database, type Transaction } from '#platform/database'
import { Handles, Jobs, type JobData } from '#platform/jobs'
import { OutgoingClient, OutgoingFailure } from '#platform/outgoing'
import { DAY_MS, delayAfter, MAX_FAILING_MS } from '../domain/schedule.ts'
import { signedHeaders } from '../domain/signature.ts'
import { deliverWebhook } from '../dto/jobs.ts'
import { WebhookCipher } from '../infrastructure/webhook-cipher.ts'
import { findReceivers, type Receiver } from '../queries/find-receivers.ts'
import { turnOff } from './turn-off.ts'

type Data = JobData<typeof deliverWebhook>
type Outcome = WebhookAttempt & { retryAfter?: string }

const KEPT_ATTEMPTS = 20
const KEPT_BYTES = 1000

/** One attempt. A receiver's failure is no failure of the job, which plans the next attempt itself. */
@Handles(deliverWebhook)
@Injectable()
export class DeliverWebhook {
  constructor(
    private readonly db: Database,
    private readonly jobs: Jobs,
    private readonly outgoing: OutgoingClient,
    private readonly cipher: WebhookCipher,
  ) {}

  async run(data: Data): Promise<void> {
    const { tenantId, endpointId, deliveryId: id, turn } = data
    const where = { id, turn }
    const due = await this.db.readTenant(tenantId, async (tx) => {
      const delivery = await tx.webhookDelivery.findUnique({
        where,
        select: { type: true, body: true, attempts: true },
      })
      return (
        delivery && {
          ...delivery,
          endpoint: (await findReceivers(tx, tenantId, delivery.type, endpointId))[0],
        }
      )
    })
    if (!due) return
    const { endpoint } = due
    if (!endpoint) {
      await this.db.forTenant(tenantId, (tx) =>
        tx.webhookDelivery.updateMany({ where, data: { status: 'failed', nextAttemptAt: null } }),
      )
      return
    }

    const outcome = await this.send(endpoint, id, due.body)
    const hasSucceeded = Math.floor((outcome.responseStatus ?? 0) / 100) === 2
    const isGone = outcome.responseStatus === 410
    const delaySeconds =
      hasSucceeded || isGone ? undefined : delayAfter(data.failures + 1, outcome.retryAfter)

    await this.db.forTenant(tenantId, async (tx) => {
      // The endpoint first, which is the order in which deleting it locks the two.
      if (!hasSucceeded) await noteFailure(tx, endpoint, isGone)
      else if (endpoint.failingSince)
        await tx.webhookEndpoint.updateMany({
          where: { id: endpointId },
          data: { failingSince: null },
        })

      const { count } = await tx.webhookDelivery.updateMany({
        where,
        data: {
          status: hasSucceeded ? 'succeeded' : delaySeconds ? 'pending' : 'failed',
          attempts: [...(due.attempts as object[]), webhookAttempt.encode(outcome)].slice(
            -KEPT_ATTEMPTS,
          ),
          nextAttemptAt: delaySeconds ? new Date(Date.now() + delaySeconds * 1000) : null,
          turn: turn + 1,
        },
      })
      const next = { ...data, turn: turn + 1, failures: data.failures + 1 }
      if (count && delaySeconds) await this.jobs.enqueue(tx, deliverWebhook, next, { delaySeconds })
    })
  }

  private async send(endpoint: Receiver, id: string, body: string): Promise<Outcome> {
    const { url, sealedSecret, sealedPreviousSecret, rotatedAt } = endpoint
    const previous =
      sealedPreviousSecret && Date.now() - Number(rotatedAt) < DAY_MS ? [sealedPreviousSecret] : []
    const secrets = [sealedSecret, ...previous].map((sealed) => this.cipher.open(sealed))
    const attemptedAt = new Date()
    const timed = () => ({ attemptedAt, durationMs: Date.now() - attemptedAt.getTime() })

    try {
      const headers = signedHeaders(id, body, secrets)
      const response = await this.outgoing.send(url, {
        method: 'POST',
        headers,
        body,
        maxBytes: KEPT_BYTES,
      })
      return {
        ...timed(),
        responseStatus: response.status,
        responseBody: response.body.toString().replaceAll('\0', '\uFFFD'),
        error: null,
        retryAfter: response.headers['retry-after'],
      }
    } catch (error) {
      if (!(error instanceof OutgoingFailure)) throw error
      return { ...timed(), responseStatus: null, responseBody: null, error: error.reason }
    }
  }
}

async function noteFailure(tx: Transaction, { id, url, failingSince }: Receiver, isGone: boolean) {
  // Its URL may have been corrected meanwhile.
  const where = { id, url }
  if (isGone) await turnOff(tx, where, 'gone')
  else if (!failingSince)
    await tx.webhookEndpoint.updateMany({ where, data: { failingSince: new Date() } })
  else if (Date.now() - failingSince.getTime() > MAX_FAILING_MS) await turnOff(tx, where, 'failing')
}
