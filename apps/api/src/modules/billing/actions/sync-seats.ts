import { Injectable } from '@nestjs/common'
import { grantingStatuses } from '@repo/contracts'
import { PaymentGateway } from '#modules/payments'
import { Semaphores } from '#platform/concurrency'
import { Config } from '#platform/config'
import { Database } from '#platform/database'
import { Handles } from '#platform/jobs'
import type { Plan } from '#prisma'
import { syncSeats, type TenantData } from '../dto/jobs.ts'
import { whereGranting } from '../queries/find-quota.ts'

/** Sets a per-seat subscription's quantity to the number of members, and a flat one's to 1. */
@Handles(syncSeats)
@Injectable()
export class SyncSeats {
  private readonly turns = new Semaphores(1, 120_000)

  constructor(
    private readonly config: Config,
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
  ) {}

  /** If the mirror is behind, or another worker sends an older count, the next read of Stripe runs this again. */
  run({ tenantId }: TenantData): Promise<void> {
    return this.turns.run(tenantId, () => this.sync(tenantId))
  }

  /** Each change has a job of its own, so in a burst all but the last ones can stand down. */
  private async isStillChanging(tenantId: string): Promise<boolean> {
    const quietMs = (this.config.env.TEAM_SEAT_SYNC_DELAY_SECONDS * 1000) / 2
    const where = {
      action: { in: ['member.joined', 'member.removed', 'member.left'] },
      createdAt: { gt: new Date(Date.now() - quietMs) },
    }
    return (
      quietMs > 0 &&
      !!(await this.db.readTenant(tenantId, (tx) => tx.auditEntry.findFirst({ where })))
    )
  }

  private async sync(tenantId: string): Promise<void> {
    const mirrored = await this.db.readTenant(tenantId, (tx) =>
      tx.subscription.findFirst({ ...whereGranting(tenantId), include: { plan: true } }),
    )
    const wanted = mirrored && (await this.quantityFor(tenantId, mirrored.plan))
    if (!mirrored || !wanted || wanted === mirrored.quantity) return
    if (await this.isStillChanging(tenantId)) return

    const { stripeCustomerId } = await this.db.readTenant(tenantId, (tx) =>
      tx.billingAccount.findFirstOrThrow(),
    )
    const history = await this.gateway.subscriptions.list(stripeCustomerId)
    const remote = history.find(({ id }) => id === mirrored.stripeSubscriptionId)
    if (!remote || !grantingStatuses.includes(remote.state.status)) return

    const price = await this.db.shared.stripePrice.findUnique({
      where: { id: remote.priceId },
      include: { plan: true },
    })
    const quantity = price && (await this.quantityFor(tenantId, price.plan))
    if (quantity && quantity !== remote.state.quantity)
      await this.gateway.subscriptions.setQuantity(remote, quantity)
  }

  private async quantityFor(tenantId: string, { pricingType }: Plan): Promise<number | null> {
    if (pricingType !== 'seat') return pricingType === 'flat' ? 1 : null
    return this.db.readTenant(tenantId, (tx) => tx.membership.count())
  }
}
