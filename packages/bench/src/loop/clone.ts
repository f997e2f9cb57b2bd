import { chmod, mkdir, mkdtemp, realpath, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Child, Lifetime } from '@repo/local-stack/parts'
import { checkout, environment, git } from '@repo/upgrade-test/commands'

export interface Clone {
  root: string
  env: NodeJS.ProcessEnv
  start(command: string[], settings?: NodeJS.ProcessEnv): Child
  /** Throws unless the command succeeds: the time of a failure says nothing. */
  run(...command: string[]): Promise<void>
}

/** An installed clone in which nothing has run yet. It is deleted when the lifetime ends. */
export async function freshClone(lifetime: Lifetime, commit: string): Promise<Clone> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'loop-')))
  lifetime.onEnd(() => rm(folder, { recursive: true, maxRetries: 10 }))
  const [root, temporary] = [join(folder, 'clone'), join(folder, 'tmp')]
  // A PostgreSQL that root starts runs as another user.
  await chmod(folder, 0o755)
  await mkdir(temporary)

  // Node and some tools keep caches in the temporary folder, so each clone has its own.
  const env = { ...environment, TMPDIR: temporary, NODE_COMPILE_CACHE: undefined }
  const start: Clone['start'] = (command, settings) =>
    lifetime.start(command, { cwd: root, env: { ...env, ...settings } })
  async function run(...command: string[]) {
    const child = start(command)
    if ((await child.exited) === 0) return
    throw new Error(`${child.output.join('\n')}\n"${command.join(' ')}" failed at ${commit}.`)
  }

  await git(folder, 'clone', '--quiet', '--no-checkout', checkout, root)
  await git(root, 'checkout', '--quiet', commit)
  await run('pnpm', 'install', '--frozen-lockfile')
  return { root, env, start, run }
}
