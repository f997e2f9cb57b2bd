import { randomUUID } from 'node:crypto'
import { Lifetime, LOOPBACK } from '@repo/local-stack/parts'
import { startTestInbox } from '@repo/local-stack/test-inbox'
import { startSimulator } from '@repo/stripe-simulator'
import { builtApi, type ApiOptions } from './api.ts'
import { startCaddy } from './caddy.ts'
import { openLine } from './line.ts'
import { startNginx, type NginxOptions } from './nginx.ts'
import { startPgBouncer } from './pgbouncer.ts'
import { freePort } from './ports.ts'
import { startDatabase, type PostgresOptions } from './postgres.ts'
import { scratchFolder } from './programs.ts'

export interface RigOptions {
  postgres?: PostgresOptions
  /** For every process of the API. */
  api?: ApiOptions
}

export type Rig = Awaited<ReturnType<typeof assemble>>

/**
 * Starts an empty PostgreSQL, the Stripe simulator and an inbox on free loopback ports; the caller
 * adds the rest. All of it ends with `stop`, or with this process.
 */
export async function startRig(options: RigOptions = {}): Promise<Rig> {
  const lifetime = new Lifetime()
  try {
    return await assemble(lifetime, options)
  } catch (error) {
    await lifetime.end()
    throw error
  }
}

async function assemble(lifetime: Lifetime, options: RigOptions) {
  const postgres = await startDatabase(lifetime, options.postgres)
  const stripe = await startStripe(lifetime)
  const inbox = await startInbox(lifetime)
  const settings = {
    NODE_ENV: 'production',
    APP_ENV: 'production',
    ALLOW_TEST_SETTINGS: 'true',
    APP_URL: 'https://app.example.test',
    APP_SECRET: randomUUID(),
    TRUSTED_PROXIES: LOOPBACK,
    DATABASE_URL: postgres.urls.owner,
    DATABASE_TENANT_URL: postgres.urls.tenant,
    DATABASE_SYSTEM_URL: postgres.urls.system,
    SMTP_URL: inbox.lineUrl,
    STORAGE_URL: await scratchFolder(lifetime, 'files'),
    STRIPE_API_URL: stripe.lineUrl,
    STRIPE_SECRET_KEY: stripe.secretKey,
    STRIPE_WEBHOOK_SECRET: stripe.webhookSecret,
    ...options.api?.settings,
  }
  return {
    lifetime,
    postgres,
    stripe,
    inbox,
    settings,
    api: builtApi(lifetime, { ...options.api, settings }),
    startCaddy: (upstream: number) => startCaddy(lifetime, upstream),
    startNginx: (upstreams: NginxOptions) => startNginx(lifetime, upstreams),
    startPgBouncer: (poolSize?: number) => startPgBouncer(lifetime, postgres, poolSize),
    stop: () => lifetime.end(),
  }
}

async function startStripe(lifetime: Lifetime) {
  const { url, setWebhook, undelivered, stop } = await startSimulator({ port: await freePort() })
  lifetime.onEnd(stop)
  const webhookSecret = `whsec_${randomUUID()}`
  return {
    ...(await openLine(lifetime, url)),
    /** Straight to the simulator, so it works while the API's line is cut. */
    url,
    secretKey: 'sk_test_rig',
    webhookSecret,
    undelivered,
    /** Events wait until this names a replica or the proxy. */
    sendWebhooksTo(origin: string) {
      setWebhook({ url: `${origin}/api/v1/webhooks/stripe`, secret: webhookSecret })
    },
  }
}

async function startInbox(lifetime: Lifetime) {
  const { url, received, to, stop } = await startTestInbox(await freePort())
  lifetime.onEnd(stop)
  return { ...(await openLine(lifetime, url)), received, to }
}
