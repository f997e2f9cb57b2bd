import { isDeepStrictEqual } from 'node:util'
import { Injectable } from '@nestjs/common'
import { endedStatuses } from '@repo/contracts'
import {
  PaymentGateway,
  type RemoteInvoice,
  type RemoteInvoiceLine,
  type RemoteSubscription,
} from '#modules/payments'
import { Semaphores } from '#platform/concurrency'
import { lock, SystemDatabase, type Transaction } from '#platform/database'
import { emit } from '#platform/events'
import { Jobs } from '#platform/jobs'
import type { BillingAccount, Subscription } from '#prisma'
import { nowBy } from '../domain/clock.ts'
import { shadowInvoice } from '../dto/jobs.ts'
import { ReadRemoteAccount, type RemoteAccount } from '../queries/read-remote-account.ts'

const PATIENCE_MS = 120_000
const MAX_TRIES = 10

export interface Mirrored {
  /** False for a customer who is no tenant, or who has only prices that are not in our catalog. */
  isOurs: boolean
  /** How many subscriptions and invoices were missing or out of date. */
  changes: number
}

/** The only code that writes subscriptions and invoices, and always from a fresh read of Stripe. */
@Injectable()
export class MirrorAccount {
  private readonly turns = new Semaphores(1, PATIENCE_MS)

  constructor(
    private readonly system: SystemDatabase,
    private readonly gateway: PaymentGateway,
    private readonly jobs: Jobs,
    private readonly readRemote: ReadRemoteAccount,
  ) {}

  /** Within a process, reads of one customer are serialised, so a burst of events shares one. */
  inTurn<Result>(
    stripeCustomerId: string,
    work: (mirror: () => Promise<Mirrored>) => Promise<Result>,
  ): Promise<Result> {
    return this.turns.run(stripeCustomerId, () => work(() => this.mirror(stripeCustomerId)))
  }

  /** For a customer who is known to be gone from Stripe. */
  async forget(account: BillingAccount): Promise<void> {
    await this.underLock(account, (tx) => this.endAll(tx, account))
  }

  /**
   * No connection is held while Stripe responds. If another process has written meanwhile, its read
   * may be the newer one, so ours is thrown away and made again.
   */
  private async mirror(stripeCustomerId: string): Promise<Mirrored> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const account = await this.system.client.billingAccount.findUnique({
        where: { stripeCustomerId },
      })
      if (!account) return { isOurs: false, changes: 0 }

      const remote = await this.readRemote.run(account)
      const mirrored = await this.underLock(account, async (tx) => {
        const where = { stripeCustomerId, mirroredAt: account.mirroredAt }
        if (!(await tx.billingAccount.count({ where }))) return undefined
        return remote ? this.save(tx, account, remote) : this.endAll(tx, account)
      })
      if (mirrored) return mirrored
    }
    throw new Error('Other processes keep mirroring this customer')
  }

  private underLock<Result>(
    { stripeCustomerId }: BillingAccount,
    work: (tx: Transaction) => Promise<Result>,
  ) {
    return this.system.transaction(
      async (tx) => {
        await lock(tx, `mirror:${stripeCustomerId}`)
        return work(tx)
      },
      { timeout: PATIENCE_MS },
    )
  }

  private async save(
    tx: Transaction,
    account: BillingAccount,
    remote: RemoteAccount,
  ): Promise<Mirrored> {
    const { tenantId } = account
    const { invoices, subscriptions, clock, newLines } = remote

    let changes = 0
    for (const subscription of subscriptions.toReversed()) {
      if (await this.saveSubscription(tx, tenantId, subscription)) changes++
    }
    const ours = (await tx.subscription.findMany({ where: { tenantId } })).map(
      (row) => row.stripeSubscriptionId,
    )
    const known = await tx.invoice.findMany({ where: { tenantId } })
    for (const invoice of invoices.toReversed()) {
      const { stripeSubscriptionId } = invoice.figures
      if (stripeSubscriptionId && !ours.includes(stripeSubscriptionId)) continue
      const row = known.find(({ stripeInvoiceId }) => stripeInvoiceId === invoice.id)
      if (row && isUpToDate(row, invoice.payment)) continue
      if (row) {
        await tx.invoice.update({ where: { id: row.id }, data: invoice.payment })
        await emit(tx, 'invoice.updated', row, { tenantId, origin: {} })
      } else await this.addInvoice(tx, tenantId, invoice, newLines.get(invoice.id) ?? [])
      changes++
    }

    await tx.billingAccount.update({
      where: { tenantId },
      data: {
        clockId: clock?.id ?? null,
        clockFrozenAt: clock?.frozenAt ?? null,
        mirroredAt: nextMirroredAt(account),
        isLive: this.gateway.isLive,
      },
    })
    await emit(tx, 'billing.account_mirrored', {}, { tenantId })
    return { isOurs: ours.length > 0 || subscriptions.length === 0, changes }
  }

  private async endAll(tx: Transaction, account: BillingAccount): Promise<Mirrored> {
    const { tenantId, stripeCustomerId } = account
    const { count: isCurrent } = await tx.billingAccount.updateMany({
      where: { stripeCustomerId },
      data: { clockId: null, clockFrozenAt: null, mirroredAt: nextMirroredAt(account) },
    })
    if (!isCurrent) return { isOurs: false, changes: 0 }

    const ended = await tx.subscription.updateManyAndReturn({
      where: { tenantId, status: { notIn: [...endedStatuses] } },
      data: {
        status: 'canceled',
        endedAt: nowBy(account.clockFrozenAt),
        cancelAt: null,
        cancelAtPeriodEnd: false,
      },
    })
    for (const subscription of ended) await emitChange(tx, subscription)
    const unpayable = await tx.invoice.updateManyAndReturn({
      where: { tenantId, status: 'open' },
      data: { status: 'uncollectible' },
    })
    for (const row of unpayable) await emit(tx, 'invoice.updated', row, { tenantId, origin: {} })
    await emit(tx, 'billing.account_mirrored', {}, { tenantId })
    return { isOurs: true, changes: ended.length + unpayable.length }
  }

  /** One that was never on a price of our catalog is passed over. */
  private async saveSubscription(tx: Transaction, tenantId: string, remote: RemoteSubscription) {
    const where = { stripeSubscriptionId: remote.id }
    const row = await tx.subscription.findUnique({ where })
    const planId = ((await tx.stripePrice.findUnique({ where: { id: remote.priceId } })) ?? row)
      ?.planId
    if (!planId) return false
    const data = { ...remote.state, ...where, tenantId, planId }
    if (row && isUpToDate(row, data)) return false
    await tx.subscription.upsert({ where, create: data, update: data })
    // A renewal moves only the period.
    if (row?.planId !== planId || !isDeepStrictEqual(termsOf(row), termsOf(data)))
      await emitChange(tx, data)
    if (['active', 'trialing'].includes(data.status) && (!row || row.status === 'incomplete'))
      await emit(tx, 'billing.subscription_started', {}, { tenantId, origin: {} })
    return true
  }

  private async addInvoice(
    tx: Transaction,
    tenantId: string,
    remote: RemoteInvoice,
    lines: RemoteInvoiceLine[],
  ) {
    const { id: invoiceId } = await tx.invoice.create({
      data: { ...remote.figures, ...remote.payment, tenantId, stripeInvoiceId: remote.id },
    })
    await tx.invoiceLine.createMany({
      data: lines.map((line, position) => ({ ...line, tenantId, invoiceId, position })),
    })
    await emit(tx, 'invoice.created', { id: invoiceId }, { tenantId, origin: {} })
    await this.jobs.enqueue(tx, shadowInvoice, { invoiceId })
  }
}

/** Always later than the last, since a change of it is how another process's write is noticed. */
function nextMirroredAt({ mirroredAt }: BillingAccount): Date {
  return new Date(Math.max(Date.now(), Number(mirroredAt) + 1))
}

type Terms = Pick<Subscription, 'status' | 'quantity' | 'cancelAt'>

/** Whoever caused this read, the change was made at Stripe. */
function emitChange(
  tx: Transaction,
  { tenantId, planId, ...terms }: Terms & Pick<Subscription, 'tenantId' | 'planId'>,
) {
  return emit(
    tx,
    'billing.subscription_changed',
    { planId, ...termsOf(terms) },
    { tenantId, origin: {} },
  )
}

function termsOf(state: Terms) {
  return { status: state.status, quantity: state.quantity, cancelAt: state.cancelAt?.toISOString() }
}

function isUpToDate(row: object, fresh: object): boolean {
  return isDeepStrictEqual({ ...row }, { ...row, ...fresh })
}
