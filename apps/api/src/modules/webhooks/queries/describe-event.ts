import { Injectable } from '@nestjs/common'
import { events, toWire } from '@repo/contracts'
import { asInvoice, GetSubscription } from '#modules/billing'
import { withStatus } from '#modules/team'
import { asTeamMember, withUserAndRole } from '#modules/tenancy'
import { Config } from '#platform/config'
import type { Transaction } from '#platform/database'
import type { DomainEvent } from '#platform/events'

/** A webhook's `data`: the thing as the REST API returns it. Tenon's own events carry only its id. */
@Injectable()
export class DescribeEvent {
  constructor(
    private readonly config: Config,
    private readonly getSubscription: GetSubscription,
  ) {}

  /** Undefined if the thing is gone. */
  async within(tx: Transaction, tenantId: string, event: DomainEvent): Promise<unknown> {
    const { payload, sentAs } = events[event.name]
    if (!sentAs) return toWire(payload, event.payload)
    const thing = await this.find(tx, tenantId, event)
    return thing ? toWire(sentAs, sentAs.encode(thing)) : undefined
  }

  private async find(tx: Transaction, tenantId: string, { name, payload }: DomainEvent) {
    const { id = '', userId = '' } = payload as Partial<Record<string, string>>
    if (name === 'member.removed' || name === 'member.left') return { id: userId }
    if (name.startsWith('member.')) {
      const row = await tx.membership.findFirst({ where: { tenantId, userId }, ...withUserAndRole })
      return row && asTeamMember(row)
    }
    if (name.startsWith('invitation.')) {
      const row = await tx.invitation.findFirst({
        where: { tenantId, id },
        include: { role: true },
      })
      return row && withStatus(row)
    }
    if (name.startsWith('invoice.')) {
      const row = await tx.invoice.findFirst({ where: { tenantId, id } })
      return row && asInvoice(row)
    }
    if (name.startsWith('billing.'))
      return this.getSubscription.within(tx, tenantId, this.config.env.APP_LOCALE)
    throw new Error(`${name} has sentAs, and nothing here reads its data.`)
  }
}
