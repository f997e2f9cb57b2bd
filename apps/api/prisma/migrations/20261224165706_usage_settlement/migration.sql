-- AlterTable
ALTER TABLE "billing_accounts" ADD COLUMN     "is_address_refused" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "is_live" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "mirrored_at" TIMESTAMPTZ(3),
ADD COLUMN     "reporting_until" TIMESTAMPTZ(3);

-- Periods that are over stay as they were invoiced. A default marks them without rewriting the table.
ALTER TABLE "usage_events" ADD COLUMN     "report_id" UUID,
ADD COLUMN     "settled_at" TIMESTAMPTZ(3) DEFAULT now();
ALTER TABLE "usage_events" ALTER COLUMN "settled_at" DROP DEFAULT;

-- What is still to be invoiced: the open period of a paid subscription, and reports in the queue.
-- One of those may have reached Stripe already, under the event's own id.
UPDATE usage_events event
SET settled_at = NULL, report_id = CASE WHEN reported_at IS NULL THEN id END
WHERE is_billable
  AND NOT EXISTS (
    SELECT FROM subscriptions trial
    WHERE trial.tenant_id = event.tenant_id AND event.occurred_at >= trial.started_at
      AND event.occurred_at < LEAST(trial.trial_ends_at, trial.ended_at) AND trial.trial_ends_at IS NOT NULL
  )
  AND (
    (reported_at IS NULL AND occurred_at > now() - interval '3 days')
    OR EXISTS (
      SELECT FROM subscriptions running
      WHERE running.tenant_id = event.tenant_id AND running.ended_at IS NULL
        AND event.occurred_at >= running.current_period_start
    )
  );

-- CreateIndex
CREATE INDEX "usage_events_tenant_id_is_billable_settled_at_reported_at_i_idx" ON "usage_events"("tenant_id", "is_billable", "settled_at", "reported_at", "id");
