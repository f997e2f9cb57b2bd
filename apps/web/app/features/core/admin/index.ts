// Earlier releases exported the back office from here. New code imports from the features below.

/** @public */
export {
  CurrencyList,
  FeatureList,
  PlanList,
  PlanScreen,
  ProductList,
} from '~/features/core/admin-catalog'
/** @public */
export { MetricsOverview } from '~/features/core/admin-metrics'
/** @public */
export {
  DifferenceList,
  FailedJobList,
  OperationsShell,
  StripeEventList,
} from '~/features/core/admin-operations'
/** @public */
export { TenantList, TenantScreen } from '~/features/core/admin-tenants'
/** @public */
export { UserList } from '~/features/core/admin-users'
/** @public */
export { AuditLog } from '~/features/core/audit-log'
/** @public */
export { AdminShell } from '~/features/foundation/back-office'
