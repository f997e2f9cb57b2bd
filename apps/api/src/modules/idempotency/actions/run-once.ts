import { AsyncLocalStorage } from 'node:async_hooks'
import { Injectable } from '@nestjs/common'
import type { Member } from '#modules/tenancy'
import { Config } from '#platform/config'
import { Cipher, sha256 } from '#platform/crypto'
import { Database, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { HearsEvents, type DomainEvent, type EventListener } from '#platform/events'
import { Leases } from '#platform/rate-limit'
import { fingerprintOf, KEPT_FOR_MS } from '../domain/fingerprint.ts'

interface Stored {
  fingerprint: string
  response: unknown
}

@HearsEvents()
@Injectable()
export class RunOnce implements EventListener {
  private readonly running = new AsyncLocalStorage<{ tenantId: string; keyHash: string }>()

  constructor(
    private readonly config: Config,
    private readonly db: Database,
    private readonly leases: Leases,
  ) {}

  /** A request that fails and changes nothing leaves its key free. */
  run(
    actor: Member,
    { key, request }: { key: string; request: unknown },
    work: () => Promise<unknown>,
  ) {
    const { tenantId } = actor
    const secret = [
      tenantId,
      actor.apiKeyId ?? actor.signIn?.impersonation?.adminId ?? actor.userId,
      key,
    ].join(' ')
    const { APP_SECRET, APP_SECRET_PREVIOUS } = this.config.env
    const cipher = new Cipher(
      APP_SECRET,
      `idempotency ${sha256(`seal ${secret}`)}`,
      APP_SECRET_PREVIOUS,
    )
    const ids = { tenantId, keyHash: sha256(secret) }
    const fingerprint = fingerprintOf(request)

    return this.leases.hold(`idempotency ${secret}`, async () => {
      const where = { ...ids, createdAt: { gt: new Date(Date.now() - KEPT_FOR_MS) } }
      const first = await this.db.readTenant(tenantId, (tx) =>
        tx.idempotentRequest.findFirst({ where }),
      )
      if (first)
        return { isReplay: true, response: replay(cipher.tryOpen(first.sealed ?? ''), fingerprint) }

      const response = await this.running.run(ids, work)
      const sealed = cipher.seal(JSON.stringify({ fingerprint, response } satisfies Stored))
      await this.db.forTenant(tenantId, (tx) => store(tx, ids, sealed))
      return { isReplay: false, response }
    })
  }

  /** Marks the key as used in the action's own transaction, so a crash before the response is stored repeats nothing. */
  async hear(tx: Transaction, { tenantId }: DomainEvent): Promise<void> {
    const ids = this.running.getStore()
    if (ids?.tenantId === tenantId) await store(tx, ids, null)
  }
}

async function store(
  tx: Transaction,
  ids: { tenantId: string; keyHash: string },
  sealed: string | null,
) {
  const data = { sealed, createdAt: new Date() }
  await tx.idempotentRequest.upsert({
    where: { tenantId_keyHash: ids },
    create: { ...ids, ...data },
    update: data,
  })
}

function replay(json: string | undefined, fingerprint: string): unknown {
  if (!json) throw new Refusal('IDEMPOTENCY_KEY_IN_USE')
  const stored = JSON.parse(json) as Stored
  if (stored.fingerprint !== fingerprint) throw new Refusal('IDEMPOTENCY_KEY_REUSED')
  return stored.response
}
