import { currencyCode, defaultAllowances, DEFAULT_LOCALES } from '@repo/contracts'
import * as z from 'zod'
import * as kind from './kinds.ts'

const postgresUrl = kind.serverUrl(/^postgres(ql)?$/, 'postgres://user:password@host:5432/database')

/** Adds the `allowances` of each feature.ts in the contracts. */
function withDeclared(list: string): string {
  const declared = Object.entries(defaultAllowances).map(([code, quota]) =>
    quota === true ? code : `${code}=${String(quota)}`,
  )
  return [...declared, list].join(',')
}

/** Every setting of Tenon's own API. `.env.example` says what each one means. */
export const settings = z.object({
  APP_ENV: kind.oneOf('local', 'production').default('production'),
  ALLOW_TEST_SETTINGS: kind.flag.default(false),
  APP_URL: kind.origin('https://app.example.com'),
  APP_SECRET: kind.matching(/^.{32,}$/, 'must be at least 32 random characters'),
  APP_SECRET_PREVIOUS: kind.matching(/^.{32,}$/, 'must be the former APP_SECRET').optional(),
  REQUIRE_STEP_UP: kind.flag.default(false),
  ADMIN_REQUIRE_MFA: kind.flag.default(false),
  APP_SUPPORTED_LOCALES: kind.listOf(kind.locale).prefault(DEFAULT_LOCALES),
  APP_LOCALE: kind.locale,
  APP_FALLBACK_LOCALE: kind.locale,
  DEFAULT_CURRENCY: kind
    .matching(/^[a-z]{3}$/i, 'must be a three-letter code such as EUR')
    .pipe(currencyCode)
    .default('EUR'),

  HOST: z.string().default('127.0.0.1'),
  PORT: kind.wholeNumber(0, 65_535).default(3001),
  TRUSTED_PROXIES: kind.listOf(kind.addressRange).default([]),
  CORS_ORIGINS: kind.listOf(kind.origin('https://portal.example.com')).default([]),
  OUTBOUND_ALLOWED_HOSTS: kind
    .listOf(
      kind.matching(
        /^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i,
        'must list hosts, such as idp.internal,10.0.0.5:8443',
      ),
    )
    .default([]),
  RATE_LIMIT_FACTOR: z.coerce
    .number({ error: 'must be a number above 0, such as 1' })
    .positive('must be above 0')
    .max(1e9, 'must be at most 1000000000')
    .default(1),
  LOG_LEVEL: kind.oneOf('debug', 'info', 'warn', 'error', 'silent').default('info'),
  OTEL_EXPORTER_OTLP_ENDPOINT: kind.url(/^https?$/, 'http://collector:4318').optional(),
  OTEL_METRIC_EXPORT_INTERVAL: kind.wholeNumber(1000, 3_600_000).default(60_000),
  OTEL_TRACES_SAMPLER_ARG: kind.fraction.default(1),

  DATABASE_URL: postgresUrl.optional(),
  DATABASE_TENANT_URL: postgresUrl.optional(),
  DATABASE_SYSTEM_URL: postgresUrl.optional(),
  DATABASE_POOL_SIZE: kind.wholeNumber(2, 500).default(10),
  DATABASE_PREPARED_STATEMENTS: kind.flag.default(true),

  SMTP_URL: kind.serverUrl(/^smtps?$/, 'smtps://user:password@smtp.example.com:465'),
  MAIL_FROM: kind.matching(/\S@\S/, 'must be an address such as hello@example.com').optional(),

  STRIPE_SECRET_KEY: kind.matching(/^[sr]k_\S+$/, 'must be a Stripe key, starting with sk_ or rk_'),
  STRIPE_WEBHOOK_SECRET: kind.matching(/^whsec_\S+$/, 'must be the endpoint’s secret, whsec_…'),
  STRIPE_API_URL: kind.origin('http://127.0.0.1:3002').optional(),
  STRIPE_EVENT_DELAY_SECONDS: kind.wholeNumber(0, 3600).optional(),
  STRIPE_TAX_ENABLED: kind.flag.default(false),
  DEMO_HISTORY: kind.flag.default(true),
  ALLOWANCES_WITHOUT_PLAN: kind.allowances.prefault(withDeclared('api-calls=100')),

  GOOGLE_CLIENT_ID: z.string().optional(),
  GOOGLE_CLIENT_SECRET: z.string().optional(),
  GITHUB_CLIENT_ID: z.string().optional(),
  GITHUB_CLIENT_SECRET: z.string().optional(),
  OIDC_ISSUER: kind.url(/^https?$/, 'https://login.example.com').optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().default('SSO'),

  STRIPE_EVENT_RETENTION_DAYS: kind.wholeNumber(7, 36_500).optional(),
  USAGE_EVENT_RETENTION_DAYS: kind.wholeNumber(35, 36_500).optional(),
  AUDIT_LOG_RETENTION_DAYS: kind.wholeNumber(30, 36_500).optional(),

  TENANCY_MEMBERSHIP: kind.oneOf('multiple', 'single').default('multiple'),
  TENANCY_STRICT_RESOLUTION: kind.flag.default(false),
  TEAM_INVITATION_EXPIRES_DAYS: kind.wholeNumber(1, 365).default(7),
  TEAM_SEAT_SYNC_DELAY_SECONDS: kind.wholeNumber(0, 86_400).default(30),
  TEAM_NO_SUBSCRIPTION_SEAT_MODE: kind
    .oneOf('owner_only', 'strict', 'unlimited')
    .default('owner_only'),
})

export type Settings = z.output<typeof settings>
