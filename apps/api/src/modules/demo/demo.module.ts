import { Module } from '@nestjs/common'
import { BillingModule } from '#modules/billing'
import { CatalogModule } from '#modules/catalog'
import { IdentityModule } from '#modules/identity'
import { PaymentsModule } from '#modules/payments'
import { TenancyModule } from '#modules/tenancy'
import { UsageModule } from '#modules/usage'
import { RefuseDemoData } from './actions/refuse-demo-data.ts'
import { SeedAccounts } from './actions/seed-accounts.ts'
import { SeedBilling } from './actions/seed-billing.ts'
import { SeedCatalog } from './actions/seed-catalog.ts'
import { SeedCustomer } from './actions/seed-customer.ts'
import { SeedDemo } from './actions/seed-demo.ts'
import { SeedHistory } from './actions/seed-history.ts'
import { SeedRows } from './actions/seed-rows.ts'
import { Simulator } from './infrastructure/simulator.ts'

@Module({
  imports: [
    BillingModule,
    CatalogModule,
    IdentityModule,
    PaymentsModule,
    TenancyModule,
    UsageModule,
  ],
  providers: [
    RefuseDemoData,
    SeedAccounts,
    SeedBilling,
    SeedCatalog,
    SeedCustomer,
    SeedDemo,
    SeedHistory,
    SeedRows,
    Simulator,
  ],
})
export class DemoModule {}
