-- CreateTable
CREATE TABLE "tenant_authors" (
    "tenant_id" UUID NOT NULL DEFAULT current_tenant_id(),
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "tenant_authors_pkey" PRIMARY KEY ("tenant_id","id")
);

-- CreateIndex
CREATE INDEX "tenant_authors_id_idx" ON "tenant_authors"("id");

-- A product may have removed the example.
DO $$
BEGIN
  IF to_regclass('project_notes') IS NOT NULL THEN
    CREATE UNIQUE INDEX IF NOT EXISTS "project_notes_tenant_id_id_key" ON "project_notes"("tenant_id", "id");
  END IF;
END $$;

-- AddForeignKey
ALTER TABLE "tenant_authors" ADD CONSTRAINT "tenant_authors_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tenant_authors" ADD CONSTRAINT "tenant_authors_id_fkey" FOREIGN KEY ("id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CALL isolate_by_tenant('tenant_authors');
