-- Some hosts grant every new table to roles of their own, as Supabase does to `anon`. Only
-- row-level security keeps those out, so shared tables get it too.

-- The application's two roles reach every row, and their grants still decide what they may do.
CREATE PROCEDURE limit_to_application(name regclass) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', name);
  EXECUTE format('CREATE POLICY shared_access ON %s TO %I, %I USING (true)', name, current_user || '_tenant', current_user || '_system');
END $$;

CREATE OR REPLACE PROCEDURE share_with_tenants(name regclass) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('GRANT SELECT ON %s TO %I', name, current_user || '_tenant');
  EXECUTE format('GRANT SELECT, INSERT, UPDATE, DELETE ON %s TO %I', name, current_user || '_system');
  -- A view cannot have policies, and a table that has some keeps to them.
  IF EXISTS (SELECT FROM pg_class WHERE oid = name AND relkind IN ('r', 'p') AND NOT relrowsecurity) THEN
    CALL limit_to_application(name);
  END IF;
END $$;

CREATE OR REPLACE PROCEDURE reserve_for_system(name regclass) LANGUAGE plpgsql AS $$
BEGIN
  -- Policies add up, so a table that was shared would stay open to every tenant.
  EXECUTE format('DROP POLICY IF EXISTS shared_access ON %s', name);
  EXECUTE format('DROP POLICY IF EXISTS shared_reading ON %s', name);
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', name);
  EXECUTE format('GRANT SELECT, INSERT, UPDATE, DELETE ON %s TO %I', name, current_user || '_system');
  EXECUTE format('CREATE POLICY system_access ON %s TO %I USING (true)', name, current_user || '_system');
END $$;

-- The tables that are shared already, a product's own included, and the history of migrations.
DO $$
DECLARE
  name regclass;
  readers text;
BEGIN
  FOR name IN
    SELECT oid FROM pg_class
    WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p') AND NOT relrowsecurity
      AND pg_get_userbyid(relowner) = current_user
      AND (has_table_privilege(current_user || '_tenant', oid, 'SELECT') OR relname = '_prisma_migrations')
  LOOP
    CALL limit_to_application(name);

    -- A role that was given the right to read and no other, such as one for reports, keeps it.
    SELECT string_agg(grantee::regrole::text, ', ') INTO readers FROM (
      SELECT grantee FROM pg_class, aclexplode(relacl)
      WHERE oid = name AND grantee <> 0
        AND pg_get_userbyid(grantee) NOT IN (current_user || '_tenant', current_user || '_system')
      GROUP BY grantee HAVING bool_and(privilege_type = 'SELECT')
    ) roles;
    IF readers IS NOT NULL THEN
      EXECUTE format('CREATE POLICY shared_reading ON %s FOR SELECT TO %s USING (true)', name, readers);
    END IF;
  END LOOP;
END $$;
