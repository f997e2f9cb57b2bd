-- The only way to delete from the audit log. It runs as the owner, and spares the last 30 days
-- whatever it is asked, so that an intruder in the application cannot cover their tracks.
CREATE FUNCTION prune_audit_log(days int) RETURNS int
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
  expired uuid[];
BEGIN
  -- Forced policies hide every row from the owner otherwise.
  PERFORM set_config('app.is_migrating', 'on', true);
  expired := ARRAY(
    SELECT id FROM audit_entries
    WHERE created_at < now() - make_interval(days => GREATEST(days, 30))
    LIMIT 5000
  );
  DELETE FROM audit_notes WHERE entry_id = ANY (expired);
  DELETE FROM audit_entries WHERE id = ANY (expired);
  RETURN cardinality(expired);
END $$;

DO $$
DECLARE
  holder text;
BEGIN
  -- Some hosts grant every new function to roles of their own.
  REVOKE ALL ON FUNCTION prune_audit_log FROM PUBLIC;
  FOR holder IN
    SELECT grantee::regrole FROM pg_proc, aclexplode(proacl)
    WHERE oid = 'prune_audit_log'::regproc AND grantee <> proowner
  LOOP
    EXECUTE format('REVOKE ALL ON FUNCTION prune_audit_log FROM %s', holder);
  END LOOP;
  EXECUTE format('GRANT EXECUTE ON FUNCTION prune_audit_log TO %I', current_user || '_system');
END $$;
