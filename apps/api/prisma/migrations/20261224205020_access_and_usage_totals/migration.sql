-- CreateEnum
CREATE TYPE "staff_role" AS ENUM ('support', 'catalog_manager');

-- AlterTable
ALTER TABLE "features" ADD COLUMN     "meter_customer_reported" BOOLEAN;

-- AlterTable
ALTER TABLE "users" ADD COLUMN     "staff_role" "staff_role";

-- CreateTable
CREATE TABLE "former_emails" (
    "user_id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "used_until" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "former_emails_pkey" PRIMARY KEY ("user_id","email")
);

-- CreateTable
CREATE TABLE "usage_totals" (
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "feature_id" UUID NOT NULL,
    "period_start" TIMESTAMPTZ(3) NOT NULL,
    "period_end" TIMESTAMPTZ(3) NOT NULL,
    "sum" BIGINT NOT NULL,
    "count" BIGINT NOT NULL,

    CONSTRAINT "usage_totals_pkey" PRIMARY KEY ("tenant_id","feature_id")
);

-- CreateIndex
CREATE INDEX "users_staff_role_idx" ON "users"("staff_role");

-- AddForeignKey
ALTER TABLE "former_emails" ADD CONSTRAINT "former_emails_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "usage_totals" ADD CONSTRAINT "usage_totals_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "usage_totals" ADD CONSTRAINT "usage_totals_feature_id_fkey" FOREIGN KEY ("feature_id") REFERENCES "features"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL reserve_for_system('former_emails');

CALL isolate_by_tenant('usage_totals');

-- A trigger, so that a total is right whoever adds the event, an earlier release's replica included.
CREATE FUNCTION add_to_usage_totals() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE usage_totals total SET sum = total.sum + fresh.sum, count = total.count + fresh.count
  FROM (
    SELECT tenant_id, feature_id, sum(quantity) AS sum, count(*) AS count
    FROM added JOIN usage_totals USING (tenant_id, feature_id)
    WHERE occurred_at >= period_start AND occurred_at < period_end
    GROUP BY tenant_id, feature_id
  ) fresh
  WHERE total.tenant_id = fresh.tenant_id AND total.feature_id = fresh.feature_id;
  RETURN NULL;
END $$;

CREATE TRIGGER add_to_usage_totals AFTER INSERT ON usage_events
REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION add_to_usage_totals();
