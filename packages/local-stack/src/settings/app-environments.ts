import { join } from 'node:path'
import type { Secrets } from '../data/secrets.ts'
import { browserUrl, LOOPBACK, loopbackUrl } from '../ports.ts'
import { ownerUrl } from '../postgres/connection.ts'
import { localClient } from '../sign-in-provider/server.ts'
import type { Settings } from './settings.ts'

const NO_TELEMETRY = {
  DO_NOT_TRACK: '1',
  CHECKPOINT_DISABLE: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NUXT_IGNORE_UPDATE_CHECK: '1',
  TURBO_TELEMETRY_DISABLED: '1',
}

export function toolEnvironment({ env }: Settings): NodeJS.ProcessEnv {
  // Nuxt's lock allows one server per checkout and trusts a process id. Ours is on the data.
  return { ...env, ...NO_TELEMETRY, NUXT_IGNORE_LOCK: '1' }
}

export function apiEnvironment(settings: Settings, secrets: Secrets): NodeJS.ProcessEnv {
  const { env, ports } = settings
  return {
    APP_URL: browserUrl(ports.web),
    APP_SECRET: secrets.app,
    DATABASE_URL: ownerUrl({ port: ports.postgres, ownerPassword: secrets.databaseOwner }),
    SMTP_URL: `smtp://${LOOPBACK}:${ports.smtp}`,
    STORAGE_URL: join(settings.dataDir, 'files'),
    STRIPE_WEBHOOK_SECRET: secrets.webhook,
    ...toolEnvironment(settings),
    ...(!env.STRIPE_SECRET_KEY && {
      STRIPE_SECRET_KEY: 'sk_test_simulator',
      STRIPE_API_URL: loopbackUrl(ports.stripe),
    }),
    ...(!env.OIDC_ISSUER && {
      OIDC_ISSUER: loopbackUrl(ports.signIn),
      OIDC_CLIENT_ID: localClient.id,
      OIDC_CLIENT_SECRET: localClient.secret,
      OIDC_NAME: 'Local ID',
    }),
    APP_ENV: 'local',
    HOST: LOOPBACK,
    PORT: String(ports.api),
  }
}

export function webEnvironment(settings: Settings): NodeJS.ProcessEnv {
  const { env, ports } = settings
  return {
    ...toolEnvironment(settings),
    NUXT_API_URL: loopbackUrl(ports.api),
    NUXT_PUBLIC_APP_URL: env.APP_URL ?? browserUrl(ports.web),
    NUXT_PUBLIC_DEFAULT_CURRENCY: env.DEFAULT_CURRENCY?.toUpperCase(),
    NITRO_HOST: LOOPBACK,
    NITRO_PORT: String(ports.web),
  }
}
