export { SpendQuota } from './actions/spend-quota.ts'
export { EntitlementGuard } from './http/entitlement.guard.ts'
/** @public */
export { Counts, type Counter } from './infrastructure/counters.ts'
export { ListTenantEntitlements } from './queries/list-tenant-entitlements.ts'
export { UsageModule } from './usage.module.ts'
export { GetGrants } from './queries/get-grants.ts'
export { announceThresholds } from './actions/announce-thresholds.ts'
export { lockQuota } from './actions/running-totals.ts'
