import { Module } from '@nestjs/common'
import { BillingModule } from '#modules/billing'
import { OverrideEntitlement } from './actions/override-entitlement.ts'
import { RecordUsage } from './actions/record-usage.ts'
import { RunningTotals } from './actions/running-totals.ts'
import { SpendQuota } from './actions/spend-quota.ts'
import { OverridesController } from './http/overrides.controller.ts'
import { UsageController } from './http/usage.controller.ts'
import { Counters } from './infrastructure/counters.ts'
import { AssertEntitled } from './queries/assert-entitled.ts'
import { GetGrants } from './queries/get-grants.ts'
import { GetUsage } from './queries/get-usage.ts'
import { ListTenantEntitlements } from './queries/list-tenant-entitlements.ts'

@Module({
  imports: [BillingModule],
  controllers: [OverridesController, UsageController],
  providers: [
    AssertEntitled,
    Counters,
    GetGrants,
    GetUsage,
    ListTenantEntitlements,
    OverrideEntitlement,
    RecordUsage,
    RunningTotals,
    SpendQuota,
  ],
  exports: [AssertEntitled, GetGrants, ListTenantEntitlements, SpendQuota],
})
export class UsageModule {}
