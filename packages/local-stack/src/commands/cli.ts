import { appFolder, MODES, runTask, succeed } from '../apps.ts'
import { claimData, type Claim } from '../data/claim.ts'
import { readHolder, type Holder } from '../data/lock.ts'
import { loadSecrets } from '../data/secrets.ts'
import { portsFrom } from '../ports.ts'
import type { Lifetime } from '../processes/lifetime.ts'
import { Refusal } from '../refusal.ts'
import { checkServices, startServices } from '../services.ts'
import { apiEnvironment } from '../settings/app-environments.ts'
import type { Settings } from '../settings/settings.ts'

/** Runs one of the API's commands from source, and returns its exit code. */
export async function cli(lifetime: Lifetime, settings: Settings, args: string[]): Promise<number> {
  const access = await waitForData(lifetime, settings)
  const env =
    'portBase' in access
      ? borrowServices(settings, access)
      : await startOwnServices(lifetime, settings, access, args)

  const cwd = appFolder(settings, 'api')
  return lifetime.start([...MODES.dev.api, ...args], { cwd, env, attached: true }).exited
}

// Another command's services could stop at any moment, so commands take turns.
function waitForData(lifetime: Lifetime, settings: Settings) {
  let told = false
  return lifetime.until(() => {
    const claim = claimData(lifetime, settings, 'cli')
    if (claim) return claim
    const holder = readHolder(settings.dataDir)
    if (holder?.servicesReady) return holder
    if (holder && !told) {
      console.error(`Waiting for "pnpm ${holder.command}" (process ${holder.pid})…`)
      told = true
    }
    return undefined
  })
}

function borrowServices(settings: Settings, { command, portBase, swapped }: Holder) {
  const missing = swapped.find((name) => !settings.env[name])
  if (missing) {
    throw new Refusal(`"pnpm ${command}" is running with ${missing} set. Set it here as well.`)
  }
  return apiEnvironment({ ...settings, ports: portsFrom(portBase) }, loadSecrets(settings.dataDir))
}

async function startOwnServices(
  lifetime: Lifetime,
  settings: Settings,
  claim: Claim,
  [command]: string[],
) {
  // The doctor reports a database that is down among its other findings.
  const needsDatabase = command !== 'doctor'
  const secrets = await checkServices(lifetime, settings, claim, [], { needsDatabase })
  await Promise.all([
    startServices(lifetime, settings, secrets),
    runTask(lifetime, settings, 'codegen', 'api'),
  ])

  const env = apiEnvironment(settings, secrets)
  // The local database may be new. Somebody's own is migrated only when they ask.
  if (!settings.env.DATABASE_URL && command !== 'db:migrate') {
    const cwd = appFolder(settings, 'api')
    const migration = lifetime.start([...MODES.dev.api, 'db:migrate'], { cwd, env })
    await succeed(lifetime, migration, 'api', 'db:migrate')
  }
  return env
}
