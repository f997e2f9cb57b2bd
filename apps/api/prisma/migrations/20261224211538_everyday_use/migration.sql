-- CreateEnum
CREATE TYPE "meter_reset" AS ENUM ('billing_period', 'monthly');

-- DropIndex
DROP INDEX "users_name_search_idx";

-- DropIndex
DROP INDEX "users_email_search_idx";

-- DropIndex
DROP INDEX "tenants_name_search_idx";

-- DropIndex
DROP INDEX "tenants_slug_search_idx";

-- AlterTable
ALTER TABLE "billing_accounts" ADD COLUMN     "has_sent_address" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "sent_vat_number" TEXT;

-- AlterTable
ALTER TABLE "features" ADD COLUMN     "meter_reset" "meter_reset";

-- AlterTable
ALTER TABLE "tenants" ADD COLUMN     "former_slugs" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- CreateTable
CREATE TABLE "idempotent_requests" (
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "key_hash" TEXT NOT NULL,
    "sealed" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "idempotent_requests_pkey" PRIMARY KEY ("tenant_id","key_hash")
);

-- CreateIndex
CREATE INDEX "idempotent_requests_created_at_idx" ON "idempotent_requests"("created_at");

-- AddForeignKey
ALTER TABLE "idempotent_requests" ADD CONSTRAINT "idempotent_requests_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL isolate_by_tenant('idempotent_requests');

-- Until now an address was sent whenever it had a country.
UPDATE "billing_accounts" SET "has_sent_address" = true
FROM "tenants" WHERE "tenants"."id" = "billing_accounts"."tenant_id" AND "tenants"."country" IS NOT NULL;

-- What a search compares: a text with no case, no accents and one encoding. `unaccent` is not
-- marked immutable because its rules are a file. After editing that file, REINDEX.
CREATE FUNCTION search_text(text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE STRICT
RETURN CASE
  WHEN octet_length($1) = length($1) THEN lower($1 COLLATE "C") COLLATE "default"
  ELSE lower(unaccent('unaccent'::regdictionary, normalize($1, NFKC)))
END;

CREATE INDEX "users_name_search_idx" ON "users" USING GIN (search_text("name") gin_trgm_ops);
CREATE INDEX "users_email_search_idx" ON "users" USING GIN (search_text("email") gin_trgm_ops);
CREATE INDEX "tenants_name_search_idx" ON "tenants" USING GIN (search_text("name") gin_trgm_ops);
CREATE INDEX "tenants_slug_search_idx" ON "tenants" USING GIN (search_text("slug") gin_trgm_ops);
