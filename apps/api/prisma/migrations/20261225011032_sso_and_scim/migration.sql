-- AlterTable
ALTER TABLE "users" ADD COLUMN     "provisioned_by_id" UUID;

-- AlterTable
ALTER TABLE "sessions" ADD COLUMN     "manages_account" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "sso_tenant_id" UUID;

-- AlterTable
ALTER TABLE "tenants" ADD COLUMN     "requires_sso" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "scim_tokens" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "maker_id" UUID NOT NULL,
    "token_hash" TEXT NOT NULL,
    "hint" TEXT NOT NULL,
    "last_used_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "scim_tokens_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "scim_users" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "user_id" UUID NOT NULL,
    "user_name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "external_id" TEXT,
    "is_active" BOOLEAN NOT NULL,
    "attributes" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "scim_users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "scim_groups" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "display_name" TEXT NOT NULL,
    "name_key" TEXT NOT NULL,
    "external_id" TEXT,
    "role_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "scim_groups_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "scim_group_members" (
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "group_id" UUID NOT NULL,
    "scim_user_id" UUID NOT NULL,

    CONSTRAINT "scim_group_members_pkey" PRIMARY KEY ("tenant_id","group_id","scim_user_id")
);

-- CreateTable
CREATE TABLE "email_domains" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "domain" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "verified_at" TIMESTAMPTZ(3),
    "uses_sso" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "email_domains_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sso_connections" (
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "protocol" TEXT NOT NULL,
    "issuer" TEXT NOT NULL,
    "sign_in_url" TEXT NOT NULL,
    "certificates" TEXT[],
    "expires_at" TIMESTAMPTZ(3),
    "client_id" TEXT,
    "sealed_client_secret" TEXT,
    "discovered" JSONB NOT NULL DEFAULT '{}',
    "id_attribute" TEXT,
    "email_attribute" TEXT,
    "name_attribute" TEXT,
    "allows_joining" BOOLEAN NOT NULL DEFAULT false,
    "default_role_id" UUID,
    "has_passed_test" BOOLEAN NOT NULL DEFAULT false,
    "last_test" JSONB,

    CONSTRAINT "sso_connections_pkey" PRIMARY KEY ("tenant_id")
);

-- CreateTable
CREATE TABLE "sso_attempts" (
    "state" TEXT NOT NULL,
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "tester_id" UUID,
    "nonce" TEXT NOT NULL,
    "code_verifier" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "redirect" TEXT,
    "code_hash" TEXT,
    "answer" JSONB,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "sso_attempts_pkey" PRIMARY KEY ("state")
);

-- CreateTable
CREATE TABLE "sso_identities" (
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "subject" TEXT NOT NULL,
    "user_id" UUID NOT NULL,

    CONSTRAINT "sso_identities_pkey" PRIMARY KEY ("tenant_id","subject")
);

-- CreateTable
CREATE TABLE "deactivated_users" (
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "user_id" UUID NOT NULL,

    CONSTRAINT "deactivated_users_pkey" PRIMARY KEY ("tenant_id","user_id")
);

-- CreateIndex
CREATE INDEX "scim_tokens_tenant_id_maker_id_idx" ON "scim_tokens"("tenant_id", "maker_id");

-- CreateIndex
CREATE INDEX "scim_tokens_token_hash_idx" ON "scim_tokens"("token_hash");

-- CreateIndex
CREATE INDEX "scim_users_tenant_id_external_id_idx" ON "scim_users"("tenant_id", "external_id");

-- CreateIndex
CREATE INDEX "scim_users_tenant_id_email_idx" ON "scim_users"("tenant_id", "email");

-- CreateIndex
CREATE INDEX "scim_users_user_id_idx" ON "scim_users"("user_id");

-- CreateIndex
CREATE UNIQUE INDEX "scim_users_tenant_id_id_key" ON "scim_users"("tenant_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "scim_users_tenant_id_user_name_key" ON "scim_users"("tenant_id", "user_name");

-- CreateIndex
CREATE UNIQUE INDEX "scim_users_tenant_id_user_id_key" ON "scim_users"("tenant_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "scim_groups_tenant_id_id_key" ON "scim_groups"("tenant_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "scim_groups_tenant_id_name_key_key" ON "scim_groups"("tenant_id", "name_key");

-- CreateIndex
CREATE INDEX "scim_group_members_tenant_id_scim_user_id_idx" ON "scim_group_members"("tenant_id", "scim_user_id");

-- CreateIndex
CREATE INDEX "email_domains_domain_idx" ON "email_domains"("domain");

-- CreateIndex
CREATE UNIQUE INDEX "email_domains_tenant_id_domain_key" ON "email_domains"("tenant_id", "domain");

-- CreateIndex
CREATE INDEX "sso_attempts_tenant_id_idx" ON "sso_attempts"("tenant_id");

-- CreateIndex
CREATE INDEX "sso_identities_user_id_idx" ON "sso_identities"("user_id");

-- CreateIndex
CREATE UNIQUE INDEX "sso_identities_tenant_id_user_id_key" ON "sso_identities"("tenant_id", "user_id");

-- CreateIndex
CREATE INDEX "deactivated_users_user_id_idx" ON "deactivated_users"("user_id");

-- AddForeignKey
ALTER TABLE "scim_tokens" ADD CONSTRAINT "scim_tokens_tenant_id_maker_id_fkey" FOREIGN KEY ("tenant_id", "maker_id") REFERENCES "memberships"("tenant_id", "user_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scim_users" ADD CONSTRAINT "scim_users_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scim_users" ADD CONSTRAINT "scim_users_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scim_groups" ADD CONSTRAINT "scim_groups_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scim_groups" ADD CONSTRAINT "scim_groups_tenant_id_role_id_fkey" FOREIGN KEY ("tenant_id", "role_id") REFERENCES "roles"("tenant_id", "id") ON DELETE SET NULL ("role_id") ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scim_group_members" ADD CONSTRAINT "scim_group_members_tenant_id_group_id_fkey" FOREIGN KEY ("tenant_id", "group_id") REFERENCES "scim_groups"("tenant_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scim_group_members" ADD CONSTRAINT "scim_group_members_tenant_id_scim_user_id_fkey" FOREIGN KEY ("tenant_id", "scim_user_id") REFERENCES "scim_users"("tenant_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "email_domains" ADD CONSTRAINT "email_domains_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sso_connections" ADD CONSTRAINT "sso_connections_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sso_connections" ADD CONSTRAINT "sso_connections_tenant_id_default_role_id_fkey" FOREIGN KEY ("tenant_id", "default_role_id") REFERENCES "roles"("tenant_id", "id") ON DELETE SET NULL ("default_role_id") ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sso_attempts" ADD CONSTRAINT "sso_attempts_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "sso_connections"("tenant_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sso_identities" ADD CONSTRAINT "sso_identities_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "sso_connections"("tenant_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sso_identities" ADD CONSTRAINT "sso_identities_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "deactivated_users" ADD CONSTRAINT "deactivated_users_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "deactivated_users" ADD CONSTRAINT "deactivated_users_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL isolate_by_tenant('scim_tokens');

CALL isolate_by_tenant('scim_users');

CALL isolate_by_tenant('scim_groups');

CALL isolate_by_tenant('scim_group_members');

CALL isolate_by_tenant('email_domains');

CALL isolate_by_tenant('sso_connections');

CALL isolate_by_tenant('sso_attempts');

CALL isolate_by_tenant('sso_identities');

CALL isolate_by_tenant('deactivated_users');
