import { join } from 'node:path'
import { log, parseEntry, type Source } from './log.ts'
import { LOOPBACK } from './ports.ts'
import type { Child } from './processes/child.ts'
import type { Lifetime } from './processes/lifetime.ts'
import { Refusal } from './refusal.ts'
import { toolEnvironment } from './settings/app-environments.ts'
import type { Settings } from './settings/settings.ts'

const node = process.execPath
/** Compiling makes much short-lived garbage, and a larger young generation is collected less often. */
const LESS_GC = '--max-semi-space-size=64'

/** How each mode runs the two apps, from their own folders. */
export const MODES = {
  dev: {
    apiTask: 'codegen',
    api: [node, 'scripts/from-source/run.ts'],
    apiServer: [node, 'scripts/from-source/watch.ts'],
    web: (port: number) => [
      ...[
        node,
        LESS_GC,
        'node_modules/nuxt/bin/nuxt.mjs',
        'dev',
        `--host=${LOOPBACK}`,
        `--port=${port}`,
      ],
      ...['--strictPort', '--no-takeover', '--no-tui'],
    ],
  },
  preview: {
    apiTask: 'build',
    api: [node, 'dist/main.js'],
    apiServer: [node, 'dist/main.js'],
    web: () => [node, '.output/server/index.mjs'],
  },
}

export type Mode = keyof typeof MODES

export const appFolder = ({ root }: Settings, app: 'api' | 'web') => join(root, 'apps', app)

export async function runTask(
  lifetime: Lifetime,
  settings: Settings,
  task: string,
  app: 'api' | 'web',
): Promise<void> {
  const turbo = lifetime.start(
    [node, 'node_modules/turbo/bin/turbo', 'run', task, `--filter=@repo/${app}`],
    { cwd: settings.root, env: toolEnvironment(settings) },
  )
  await succeed(lifetime, turbo, 'build', `The ${task} of apps/${app}`)
}

export async function succeed(lifetime: Lifetime, child: Child, source: Source, what: string) {
  const code = await child.exited
  lifetime.signal.throwIfAborted()
  if (code !== 0) throw startFailure(child, source, what)
}

/** An app that explains itself in one line is passed on alone. Otherwise all it wrote is shown. */
export function startFailure({ output }: Child, source: Source, what: string): Refusal {
  const plain = output.filter((line) => !parseEntry(line) && !isWatcherVerdict(line))
  if (plain.length === 1) return new Refusal(plain[0])
  for (const line of output) log(source, line)
  return new Refusal(`${what} failed. Put right what is reported above, and start again.`)
}

/** In development a crashed API leaves its watcher running, which prints this. */
export const isWatcherVerdict = (line: string) => line.startsWith('Failed running ')
