# Production on one host; docs/deploying.md has the steps. For development, run `pnpm dev`.
#   docker compose --env-file deploy/.env up --build --detach

# Docker would keep every line, until the disk is full.
x-logging: &logging
  driver: json-file
  options: { max-size: 20m, max-file: '5' }

x-confined: &confined
  logging: *logging
  init: true
  read_only: true
  tmpfs: /tmp
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  restart: unless-stopped
  stop_grace_period: 30s

x-api-settings: &api-settings
  APP_ENV: production
  TRUSTED_PROXIES: 172.28.0.0/24
  STORAGE_URL: ${STORAGE_URL:-/files}
  # Uploads wait here while they are checked, and /tmp is memory.
  TMPDIR: /uploads
  DATABASE_TENANT_URL: postgres://app_owner_tenant:${DATABASE_TENANT_PASSWORD:?see deploy/.env.example}@postgres/app
  DATABASE_SYSTEM_URL: postgres://app_owner_system:${DATABASE_SYSTEM_PASSWORD:?see deploy/.env.example}@postgres/app
  # These two are in the same file as the rest, and the running app must not have them.
  POSTGRES_PASSWORD: ''
  DATABASE_OWNER_PASSWORD: ''

x-api: &api
  <<: *confined
  build: { context: ., dockerfile: deploy/api.Dockerfile }
  env_file: deploy/.env
  environment: *api-settings
  volumes: ['files:/files', 'uploads:/uploads']
  depends_on:
    migrate: { condition: service_completed_successfully }

services:
  # Only with COMPOSE_PROFILES=https; see docs/https.md.
  caddy:
    <<: *confined
    profiles: [https]
    image: caddy:2.11-alpine
    # To Caddy, a slash at the end of APP_URL would mean that one page alone.
    command: [sh, -c, 'APP_URL=$${APP_URL%/} exec caddy run --config /etc/caddy/Caddyfile']
    # Behind a published port, every IPv6 visitor would have the address of Docker's gateway.
    network_mode: host
    cap_add: [NET_BIND_SERVICE]
    environment:
      APP_URL: ${APP_URL:?see deploy/.env.example}
      CADDY_OPTIONS: ${CADDY_OPTIONS:-}
      XDG_CONFIG_HOME: /tmp
    volumes:
      - ./deploy/Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    depends_on: [proxy]

  proxy:
    <<: *confined
    image: nginxinc/nginx-unprivileged:1.28-alpine
    entrypoint: [nginx, -e, stderr, -p, /tmp, -c, /etc/proxy/nginx.conf]
    volumes:
      - ./deploy/nginx.conf:/etc/proxy/nginx.conf:ro
      - ./deploy/addresses:/etc/proxy/addresses:ro
    # On loopback alone: Caddy, or whatever else ends TLS on this host, passes requests here.
    ports: ['127.0.0.1:8080:8080']
    stop_signal: SIGQUIT
    depends_on:
      api: { condition: service_healthy }
      web: { condition: service_started }

  web:
    <<: *confined
    build:
      context: .
      dockerfile: deploy/web.Dockerfile
      args:
        APP_LOCALE: ${APP_LOCALE:-}
        APP_FALLBACK_LOCALE: ${APP_FALLBACK_LOCALE:-}
        APP_SUPPORTED_LOCALES: ${APP_SUPPORTED_LOCALES:-}
    environment:
      NUXT_API_URL: http://api:3001
      NUXT_TRUSTED_PROXIES: 172.28.0.0/24
      NUXT_PUBLIC_APP_URL: ${APP_URL:?see deploy/.env.example}
      NUXT_PUBLIC_DEFAULT_CURRENCY: ${DEFAULT_CURRENCY:-EUR}

  api:
    <<: *api
    command: [serve]
    deploy:
      replicas: ${API_REPLICAS:-2}
    healthcheck:
      test:
        - CMD
        - node
        - --eval
        - "fetch('http://127.0.0.1:3001/health/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"
      interval: 10s
      start_period: 30s

  worker:
    <<: *api
    command: [worker]
    deploy:
      replicas: ${WORKER_REPLICAS:-2}

  migrate:
    <<: *api
    command: ['db:migrate']
    restart: 'no'
    environment:
      <<: *api-settings
      DATABASE_URL: postgres://app_owner:${DATABASE_OWNER_PASSWORD:?see deploy/.env.example}@postgres/app
    depends_on:
      postgres: { condition: service_healthy }

  postgres:
    image: postgres:17-bookworm
    # Each replica and worker may hold twice DATABASE_POOL_SIZE.
    command: [postgres, -c, max_connections=200]
    restart: unless-stopped
    logging: *logging
    shm_size: 256mb
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?see deploy/.env.example}
      DATABASE_OWNER_PASSWORD: ${DATABASE_OWNER_PASSWORD:?see deploy/.env.example}
    # For backups.
    ports: ['127.0.0.1:5432:5432']
    volumes:
      - database:/var/lib/postgresql/data
      - ./deploy/create-owner.sql:/docker-entrypoint-initdb.d/create-owner.sql:ro
    healthcheck:
      # Over TCP, which the server that runs create-owner.sql does not yet listen on.
      test: [CMD, pg_isready, --host=127.0.0.1]
      interval: 5s
      start_period: 30s

volumes:
  database:
  files:
  uploads:
  certificates:

networks:
  default:
    ipam:
      # Fixed, because the trusted proxies above and in deploy/addresses/listen.conf name it.
      config: [{ subnet: 172.28.0.0/24, gateway: 172.28.0.1 }]
