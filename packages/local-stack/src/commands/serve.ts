import {
  appFolder,
  isWatcherVerdict,
  MODES,
  runTask,
  startFailure,
  succeed,
  type Mode,
} from '../apps.ts'
import { banner } from '../banner.ts'
import { claimData, dataInUse } from '../data/claim.ts'
import { isRoutine, log, parseEntry, type Source } from '../log.ts'
import { loopbackUrl } from '../ports.ts'
import type { Child } from '../processes/child.ts'
import type { Lifetime } from '../processes/lifetime.ts'
import { Refusal } from '../refusal.ts'
import { checkServices, startServices } from '../services.ts'
import { apiEnvironment, webEnvironment } from '../settings/app-environments.ts'
import type { Settings } from '../settings/settings.ts'
import { warmUp } from '../warm-up.ts'

/** Runs the whole stack. It returns only by throwing, when a part fails. */
export async function serve(lifetime: Lifetime, settings: Settings, mode: Mode): Promise<never> {
  const claim = claimData(lifetime, settings, mode)
  if (!claim) throw dataInUse(settings)
  const secrets = await checkServices(lifetime, settings, claim, ['web', 'api'])

  const { ports } = settings
  const commands = MODES[mode]
  const inApi = { cwd: appFolder(settings, 'api'), env: apiEnvironment(settings, secrets) }
  const inWeb = { cwd: appFolder(settings, 'web'), env: webEnvironment(settings) }

  let announced = false
  const follow = (source: Source) => (line: string) => {
    if (announced && !lifetime.signal.aborted && !isRoutine(line)) log(source, line)
  }
  const startWeb = () =>
    lifetime.start(commands.web(ports.web), { ...inWeb, onLine: follow('web') })
  const runApi = (command: string) =>
    succeed(lifetime, lifetime.start([...commands.api, command], inApi), 'api', command)

  // Nuxt is the slowest to start, and needs nothing else until it renders a page.
  let web = mode === 'dev' ? startWeb() : undefined
  const [{ postgres }] = await Promise.all([
    startServices(lifetime, settings, secrets),
    runTask(lifetime, settings, commands.apiTask, 'api'),
  ])
  await runApi('db:migrate')
  claim.markServicesReady()

  // Only now have the API's settings been accepted. Until here, a refusal is the only output.
  console.log(web ? 'Starting the apps…' : 'Building and starting the apps…')
  const api = lifetime.start([...commands.apiServer, 'serve', '--with-worker', '--seed'], {
    ...inApi,
    onLine: follow('api'),
  })

  await Promise.all([
    untilAnswering(lifetime, api, 'api', `${loopbackUrl(ports.api)}/health/ready`),
    web ?? runTask(lifetime, settings, 'build', 'web'),
  ])
  web ??= startWeb()
  await untilAnswering(lifetime, web, 'web', loopbackUrl(ports.web))
  if (mode === 'dev') await warmUp(loopbackUrl(ports.web), lifetime.signal)
  lifetime.signal.throwIfAborted()

  showProblems('api', api)
  showProblems('web', web)
  console.log(banner(settings))
  announced = true

  const stopped = await Promise.race([
    api.exited.then(() => 'The API'),
    web.exited.then(() => 'The web app'),
    ...(postgres ? [postgres.exited.then(() => 'PostgreSQL')] : []),
  ])
  throw new Refusal(`${stopped} stopped, and the rest with it. Run "pnpm ${mode}" again.`)
}

// Both apps answer 503 while they start. Any other error is better read in the running app.
function untilAnswering(lifetime: Lifetime, app: Child, source: Source, url: string) {
  return lifetime.until(async () => {
    if (!app.isRunning() || app.output.some(isWatcherVerdict)) {
      lifetime.signal.throwIfAborted()
      throw startFailure(app, source, `Starting apps/${source}`)
    }
    const response = await fetch(url, { signal: lifetime.signal }).catch(() => undefined)
    await response?.body?.cancel()
    return response !== undefined && response.status !== 503
  })
}

function showProblems(source: Source, { output }: Child) {
  for (const line of output) {
    const level = parseEntry(line)?.level
    if (level ? /warn|error|fatal/.test(level) : /\berror\b/i.test(line)) log(source, line)
  }
}
