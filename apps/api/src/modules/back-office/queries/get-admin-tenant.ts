import { Injectable } from '@nestjs/common'
import { MAX_PER_PAGE, routes, type AdminTenantDetails } from '@repo/contracts'
import { findOverrides, GetSubscription, ListInvoices } from '#modules/billing'
import { ListMembers } from '#modules/tenancy'
import { ListTenantEntitlements } from '#modules/usage'
import { Database } from '#platform/database'
import { statusOf } from '../domain/tenant-status.ts'

const firstPage = { perPage: MAX_PER_PAGE }

/** Made of the tenant's own queries, so an admin sees the figures that the customer sees. */
@Injectable()
export class GetAdminTenant {
  constructor(
    private readonly db: Database,
    private readonly listMembers: ListMembers,
    private readonly getSubscription: GetSubscription,
    private readonly listInvoices: ListInvoices,
    private readonly listEntitlements: ListTenantEntitlements,
  ) {}

  async run(tenantId: string, locale: string): Promise<AdminTenantDetails> {
    const tenant = await this.db.readTenant(tenantId, (tx) =>
      tx.tenant.findFirstOrThrow({ include: { owner: true, billingAccount: true } }),
    )
    const members = await this.listMembers.run(
      { tenantId },
      routes.listMembers.query.parse(firstPage),
    )
    const invoices = await this.listInvoices.run(
      { tenantId },
      routes.listInvoices.query.parse(firstPage),
    )
    const entitlements = await this.listEntitlements.run({ tenantId }, locale)
    return {
      ...tenant,
      status: statusOf(tenant),
      closedAt: tenant.deletedAt,
      stripeCustomerId: tenant.billingAccount?.stripeCustomerId ?? null,
      subscription: await this.getSubscription.run({ tenantId }, locale),
      members: members.data,
      membersCount: members.meta.total,
      invoices: invoices.data,
      overrides: await this.db.readTenant(tenantId, (tx) => findOverrides(tx, tenantId)),
      usage: entitlements.filter(({ used }) => used !== null),
    }
  }
}
