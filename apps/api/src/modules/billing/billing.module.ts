import { Module } from '@nestjs/common'
import { CatalogModule } from '#modules/catalog'
import { PaymentsModule } from '#modules/payments'
import { CancelSubscription } from './actions/cancel-subscription.ts'
import { ChangePlan } from './actions/change-plan.ts'
import { EndSubscriptions } from './actions/end-subscriptions.ts'
import { EnsureBillingAccount } from './actions/ensure-billing-account.ts'
import { InvoiceMissedUsage } from './actions/invoice-missed-usage.ts'
import { MailBillingManagers } from './actions/mail-billing-managers.ts'
import { MirrorAccount } from './actions/mirror-account.ts'
import { OpenBillingPortal } from './actions/open-billing-portal.ts'
import { OpenCheckout } from './actions/open-checkout.ts'
import { ProcessStripeEvents } from './actions/process-stripe-events.ts'
import { PruneBillingEvents } from './actions/prune-billing-events.ts'
import { ReceiveStripeEvent } from './actions/receive-stripe-event.ts'
import { ReconcileAccount } from './actions/reconcile-account.ts'
import { Reconcile } from './actions/reconcile.ts'
import { ReplayStripeEvent } from './actions/replay-stripe-event.ts'
import { ReportUsage } from './actions/report-usage.ts'
import { ResumeSubscription } from './actions/resume-subscription.ts'
import { SendBillingNotices } from './actions/send-billing-notices.ts'
import { SettleUsage } from './actions/settle-usage.ts'
import { ShadowInvoice } from './actions/shadow-invoice.ts'
import { StartCheckout } from './actions/start-checkout.ts'
import { StopBeforeErasure } from './actions/stop-before-erasure.ts'
import { StoreUsage } from './actions/store-usage.ts'
import { SyncSeats } from './actions/sync-seats.ts'
import { UpdateCustomer } from './actions/update-customer.ts'
import { BillingController } from './http/billing.controller.ts'
import { InvoicesController } from './http/invoices.controller.ts'
import { OperationsController } from './http/operations.controller.ts'
import { SubscriptionController } from './http/subscription.controller.ts'
import { WebhookController } from './http/webhook.controller.ts'
import { ReportingLease } from './infrastructure/reporting-lease.ts'
import { CheckCustomer } from './queries/check-customer.ts'
import { DiagnoseBilling } from './queries/diagnose-billing.ts'
import { GetBillingOverview } from './queries/get-billing-overview.ts'
import { GetInvoicePdf } from './queries/get-invoice-pdf.ts'
import { GetInvoice } from './queries/get-invoice.ts'
import { GetOffer } from './queries/get-offer.ts'
import { GetPlanChange } from './queries/get-plan-change.ts'
import { GetRunningSubscription } from './queries/get-running-subscription.ts'
import { GetSubscriptionHistory } from './queries/get-subscription-history.ts'
import { GetSubscription } from './queries/get-subscription.ts'
import { GetUsagePeriods } from './queries/get-usage-periods.ts'
import { ListInvoiceDifferences } from './queries/list-invoice-differences.ts'
import { ListInvoices } from './queries/list-invoices.ts'
import { ListStripeEvents } from './queries/list-stripe-events.ts'
import { PreviewPlanChange } from './queries/preview-plan-change.ts'
import { ReadRemoteAccount } from './queries/read-remote-account.ts'
import { WordLines } from './queries/word-lines.ts'

@Module({
  imports: [CatalogModule, PaymentsModule],
  controllers: [
    BillingController,
    InvoicesController,
    OperationsController,
    SubscriptionController,
    WebhookController,
  ],
  providers: [
    CancelSubscription,
    ChangePlan,
    CheckCustomer,
    DiagnoseBilling,
    EndSubscriptions,
    EnsureBillingAccount,
    GetBillingOverview,
    GetInvoice,
    GetInvoicePdf,
    GetOffer,
    GetPlanChange,
    GetRunningSubscription,
    GetSubscription,
    GetSubscriptionHistory,
    GetUsagePeriods,
    InvoiceMissedUsage,
    ListInvoiceDifferences,
    ListInvoices,
    ListStripeEvents,
    MailBillingManagers,
    MirrorAccount,
    OpenBillingPortal,
    OpenCheckout,
    PreviewPlanChange,
    ProcessStripeEvents,
    PruneBillingEvents,
    ReadRemoteAccount,
    ReceiveStripeEvent,
    Reconcile,
    ReconcileAccount,
    ReplayStripeEvent,
    ReportUsage,
    ReportingLease,
    ResumeSubscription,
    SendBillingNotices,
    SettleUsage,
    ShadowInvoice,
    StartCheckout,
    StopBeforeErasure,
    StoreUsage,
    SyncSeats,
    UpdateCustomer,
    WordLines,
  ],
  exports: [
    CancelSubscription,
    EnsureBillingAccount,
    GetSubscription,
    ListInvoices,
    ReconcileAccount,
    StartCheckout,
    StopBeforeErasure,
    StoreUsage,
  ],
})
export class BillingModule {}
