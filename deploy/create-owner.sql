-- The database and its owner, with no more rights than a managed service gives. Run by psql, as
-- the server's administrator, who needs CREATEROLE and CREATEDB.
\getenv password DATABASE_OWNER_PASSWORD
CREATE ROLE app_owner LOGIN CREATEROLE PASSWORD :'password';
-- Unless they are a superuser, they may give a database only to a role that they are a member of.
GRANT app_owner TO CURRENT_USER;
CREATE DATABASE app OWNER app_owner;
