import { join } from 'node:path'
import type { Claim } from './data/claim.ts'
import { loadSecrets, type Secrets } from './data/secrets.ts'
import { browserUrl, findTakenPort, LOOPBACK, loopbackUrl, portTaken, type Ports } from './ports.ts'
import { clearLeftovers } from './postgres/leftovers.ts'
import { assertReachable } from './postgres/reachable.ts'
import { startPostgres } from './postgres/server.ts'
import type { Child } from './processes/child.ts'
import type { Lifetime } from './processes/lifetime.ts'
import { messageOf, Refusal } from './refusal.ts'
import type { Settings } from './settings/settings.ts'
import { startSignInProvider } from './sign-in-provider/server.ts'

/** Long enough for the processes of a killed run to notice and end. */
const WIND_DOWN_MS = 8000

/** Refuses now, before anything has started, if a port or an outside database is not to be had. */
export async function checkServices(
  lifetime: Lifetime,
  settings: Settings,
  claim: Claim,
  appPorts: (keyof Ports)[],
  { needsDatabase = true } = {},
): Promise<Secrets> {
  const { dataDir, env, ports } = settings
  const secrets = loadSecrets(dataDir)
  await clearLeftovers(lifetime, clusterOf(settings, secrets))

  const needed = [...appPorts]
  if (!env.STRIPE_SECRET_KEY) needed.push('stripe')
  if (!env.SMTP_URL) needed.push('inbox', 'smtp')
  if (!env.DATABASE_URL) needed.push('postgres')
  if (!env.OIDC_ISSUER) needed.push('signIn')

  const deadline = Date.now() + (claim.wasAbandoned ? WIND_DOWN_MS : 0)
  await lifetime.until(async () => {
    const taken = await findTakenPort(ports, needed)
    if (taken && Date.now() >= deadline) throw portTaken(ports, taken)
    return !taken
  })

  if (env.DATABASE_URL && needsDatabase) await assertReachable(env.DATABASE_URL)
  return secrets
}

/** Starts each service that no setting replaces. Only PostgreSQL is a process of its own. */
export async function startServices(
  lifetime: Lifetime,
  settings: Settings,
  secrets: Secrets,
): Promise<{ postgres?: Child }> {
  const { env } = settings
  const [postgres] = await Promise.all([
    env.DATABASE_URL ? undefined : startPostgres(lifetime, clusterOf(settings, secrets)),
    env.STRIPE_SECRET_KEY ? undefined : startStripe(lifetime, settings, secrets),
    env.SMTP_URL ? undefined : startMail(settings),
    env.OIDC_ISSUER ? undefined : startSignIn(lifetime, settings),
  ])
  return { postgres }
}

function clusterOf({ dataDir, ports, postgresBin }: Settings, secrets: Secrets) {
  return {
    directory: join(dataDir, 'postgres'),
    port: ports.postgres,
    superuserPassword: secrets.databaseSuperuser,
    ownerPassword: secrets.databaseOwner,
    bin: postgresBin,
  }
}

async function startStripe(lifetime: Lifetime, settings: Settings, secrets: Secrets) {
  const { dataDir, env, ports } = settings
  const { startSimulator } = await import('@repo/stripe-simulator')
  const simulator = await startSimulator({
    port: ports.stripe,
    dataFile: join(dataDir, 'stripe.json'),
    webhook: {
      url: `${loopbackUrl(ports.api)}/api/v1/webhooks/stripe`,
      secret: env.STRIPE_WEBHOOK_SECRET ?? secrets.webhook,
    },
  }).catch((error: unknown) => {
    throw new Refusal(messageOf(error))
  })
  lifetime.onEnd(() => simulator.stop())
}

async function startSignIn(lifetime: Lifetime, { env, ports }: Settings) {
  const appUrl = env.APP_URL ?? browserUrl(ports.web)
  const provider = await startSignInProvider({ port: ports.signIn, appUrl })
  lifetime.onEnd(() => provider.stop())
}

// It ends with this process. Each mail is saved as it arrives, and its own stop() would wait for
// open connections.
async function startMail({ dataDir, ports }: Settings) {
  const { MailDev } = await import('maildev')
  // Even when silent, it announces itself this way. Nothing else in this process uses it.
  console.info = () => {}
  await new MailDev({
    ip: LOOPBACK,
    smtp: ports.smtp,
    webIp: LOOPBACK,
    web: ports.inbox,
    mailDirectory: join(dataDir, 'mail'),
    silent: true,
  }).start()
}
