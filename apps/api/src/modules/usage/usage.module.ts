import { Module } from '@nestjs/common'
import { BillingModule } from '#modules/billing'
import { RecordUsage } from './actions/record-usage.ts'
import { RunningTotals } from './actions/running-totals.ts'
import { SpendQuota } from './actions/spend-quota.ts'
import { UsageController } from './http/usage.controller.ts'
import { Counters } from './infrastructure/counters.ts'
import { AssertEntitled } from './queries/assert-entitled.ts'
import { GetGrants } from './queries/get-grants.ts'
import { GetUsage } from './queries/get-usage.ts'
import { ListTenantEntitlements } from './queries/list-tenant-entitlements.ts'

@Module({
  imports: [BillingModule],
  controllers: [UsageController],
  providers: [
    AssertEntitled,
    Counters,
    GetGrants,
    GetUsage,
    ListTenantEntitlements,
    RecordUsage,
    RunningTotals,
    SpendQuota,
  ],
  exports: [AssertEntitled, ListTenantEntitlements, SpendQuota],
})
export class UsageModule {}
