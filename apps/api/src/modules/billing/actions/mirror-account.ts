import { isDeepStrictEqual } from 'node:util'
import { Injectable } from '@nestjs/common'
import { endedStatuses } from '@repo/contracts'
import { PaymentGateway, type RemoteInvoice, type RemoteSubscription } from '#modules/payments'
import { lock, SystemDatabase, type Transaction } from '#platform/database'
import { emit } from '#platform/events'
import { Jobs } from '#platform/jobs'
import type { BillingAccount, Subscription } from '#prisma'
import { nowBy } from '../domain/clock.ts'
import { shadowInvoice } from '../dto/jobs.ts'
import { CheckCustomer } from '../queries/check-customer.ts'

export interface Mirrored {
  /** False for a customer who is no tenant, or who has only prices that are not in our catalog. */
  isOurs: boolean
  /** How many subscriptions and invoices were missing or out of date. */
  changes: number
}

/** The only code that writes subscriptions and invoices, and always from a fresh read of Stripe. */
@Injectable()
export class MirrorAccount {
  constructor(
    private readonly system: SystemDatabase,
    private readonly gateway: PaymentGateway,
    private readonly jobs: Jobs,
    private readonly checkCustomer: CheckCustomer,
  ) {}

  /** Reads of one customer are serialised, so an older one is never written over a newer one. */
  inTurn<Result>(
    stripeCustomerId: string,
    work: (tx: Transaction, mirror: () => Promise<Mirrored>) => Promise<Result>,
  ): Promise<Result> {
    return this.system.transaction(
      async (tx) => {
        await lock(tx, `mirror:${stripeCustomerId}`)
        return work(tx, () => this.mirror(tx, stripeCustomerId))
      },
      { timeout: 120_000 },
    )
  }

  /** For a customer who is known to be gone from Stripe. */
  async forget(account: BillingAccount): Promise<void> {
    await this.inTurn(account.stripeCustomerId, (tx) => this.endAll(tx, account))
  }

  private async mirror(tx: Transaction, stripeCustomerId: string): Promise<Mirrored> {
    const account = await tx.billingAccount.findUnique({ where: { stripeCustomerId } })
    if (!account) return { isOurs: false, changes: 0 }
    const { tenantId } = account
    const remote = await this.checkCustomer.unlessGone(account, async () => ({
      // Invoices first, so that each one's subscription is among those read after them.
      invoices: await this.gateway.invoices.list(stripeCustomerId),
      subscriptions: await this.gateway.subscriptions.list(stripeCustomerId),
      clock: await this.gateway.customers.findClock(stripeCustomerId),
    }))
    if (!remote) return this.endAll(tx, account)
    const { invoices, subscriptions, clock } = remote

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
      if (row) await tx.invoice.update({ where: { id: row.id }, data: invoice.payment })
      else await this.addInvoice(tx, tenantId, invoice)
      changes++
    }

    await tx.billingAccount.update({
      where: { tenantId },
      data: {
        clockId: clock?.id ?? null,
        clockFrozenAt: clock?.frozenAt ?? null,
        mirroredAt: new Date(),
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
      data: { clockId: null, clockFrozenAt: null, mirroredAt: new Date() },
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
    const unpayable = await tx.invoice.updateMany({
      where: { tenantId, status: 'open' },
      data: { status: 'uncollectible' },
    })
    await emit(tx, 'billing.account_mirrored', {}, { tenantId })
    return { isOurs: true, changes: ended.length + unpayable.count }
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
    return true
  }

  private async addInvoice(tx: Transaction, tenantId: string, remote: RemoteInvoice) {
    const lines = await remote.lines()
    const { id: invoiceId } = await tx.invoice.create({
      data: { ...remote.figures, ...remote.payment, tenantId, stripeInvoiceId: remote.id },
    })
    await tx.invoiceLine.createMany({
      data: lines.map((line, position) => ({ ...line, tenantId, invoiceId, position })),
    })
    await this.jobs.enqueue(tx, shadowInvoice, { invoiceId })
  }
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
