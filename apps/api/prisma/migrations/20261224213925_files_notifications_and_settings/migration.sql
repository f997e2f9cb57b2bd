-- AlterTable
ALTER TABLE "users" ADD COLUMN     "avatar_url" TEXT;

-- AlterTable
ALTER TABLE "tenants" ADD COLUMN     "logo_url" TEXT;

-- CreateTable
CREATE TABLE "member_notifications" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "user_id" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "values" JSONB NOT NULL,
    "person_id" UUID,
    "page" TEXT NOT NULL,
    "is_shown" BOOLEAN NOT NULL,
    "read_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "member_notifications_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "live_changes" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "topic" TEXT NOT NULL,
    "audience" TEXT NOT NULL,
    "transaction_id" BIGINT NOT NULL DEFAULT ((pg_current_xact_id())::text)::bigint,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "live_changes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "user_setting_values" (
    "user_id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "value" JSONB NOT NULL,

    CONSTRAINT "user_setting_values_pkey" PRIMARY KEY ("user_id","key")
);

-- CreateTable
CREATE TABLE "tenant_setting_values" (
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "key" TEXT NOT NULL,
    "value" JSONB NOT NULL,

    CONSTRAINT "tenant_setting_values_pkey" PRIMARY KEY ("tenant_id","key")
);

-- CreateTable
CREATE TABLE "platform_setting_values" (
    "key" TEXT NOT NULL,
    "value" JSONB NOT NULL,

    CONSTRAINT "platform_setting_values_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "tenant_files" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "uploader_id" UUID,
    "name" TEXT NOT NULL,
    "content_type" TEXT NOT NULL,
    "size_bytes" INTEGER NOT NULL,
    "holder_type" TEXT,
    "holder_id" UUID,
    "field" TEXT,
    "position" INTEGER,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "tenant_files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "stored_blobs" (
    "id" UUID NOT NULL,
    "is_settled" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "stored_blobs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tenant_overrides" (
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "code" TEXT NOT NULL,
    "value" INTEGER,
    "reason" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3),

    CONSTRAINT "tenant_overrides_pkey" PRIMARY KEY ("tenant_id","code")
);

-- CreateIndex
CREATE INDEX "member_notifications_user_id_created_at_idx" ON "member_notifications"("user_id", "created_at");

-- CreateIndex
CREATE INDEX "member_notifications_person_id_idx" ON "member_notifications"("person_id");

-- CreateIndex
CREATE INDEX "member_notifications_created_at_idx" ON "member_notifications"("created_at");

-- CreateIndex
CREATE UNIQUE INDEX "member_notifications_tenant_id_user_id_key_key" ON "member_notifications"("tenant_id", "user_id", "key");

-- CreateIndex
CREATE INDEX "live_changes_tenant_id_idx" ON "live_changes"("tenant_id");

-- CreateIndex
CREATE INDEX "live_changes_transaction_id_idx" ON "live_changes"("transaction_id");

-- CreateIndex
CREATE INDEX "tenant_files_tenant_id_holder_id_idx" ON "tenant_files"("tenant_id", "holder_id");

-- CreateIndex
CREATE INDEX "tenant_files_tenant_id_uploader_id_idx" ON "tenant_files"("tenant_id", "uploader_id");

-- CreateIndex
CREATE INDEX "users_avatar_url_idx" ON "users"("avatar_url");

-- CreateIndex
CREATE INDEX "tenants_logo_url_idx" ON "tenants"("logo_url");

-- AddForeignKey
ALTER TABLE "member_notifications" ADD CONSTRAINT "member_notifications_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "member_notifications" ADD CONSTRAINT "member_notifications_tenant_id_user_id_fkey" FOREIGN KEY ("tenant_id", "user_id") REFERENCES "memberships"("tenant_id", "user_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "member_notifications" ADD CONSTRAINT "member_notifications_person_id_fkey" FOREIGN KEY ("person_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "live_changes" ADD CONSTRAINT "live_changes_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "user_setting_values" ADD CONSTRAINT "user_setting_values_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tenant_setting_values" ADD CONSTRAINT "tenant_setting_values_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tenant_files" ADD CONSTRAINT "tenant_files_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tenant_files" ADD CONSTRAINT "tenant_files_tenant_id_uploader_id_fkey" FOREIGN KEY ("tenant_id", "uploader_id") REFERENCES "memberships"("tenant_id", "user_id") ON DELETE SET NULL ("uploader_id") ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tenant_overrides" ADD CONSTRAINT "tenant_overrides_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL isolate_by_tenant('member_notifications');

CALL isolate_by_tenant('live_changes');

CALL reserve_for_system('user_setting_values');

CALL isolate_by_tenant('tenant_setting_values');

CALL share_with_tenants('platform_setting_values');

CALL isolate_by_tenant('tenant_files');

CALL reserve_for_system('stored_blobs');

CALL isolate_by_tenant('tenant_overrides');
