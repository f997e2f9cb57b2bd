import { existsSync } from 'node:fs'
import { chmod, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { isListening, type Child, type Lifetime } from '@repo/local-stack/parts'

export const CHECKOUT = join(import.meta.dirname, '..', '..', '..')

export interface Program extends Omit<Child, 'pid'> {
  pid: number
  /** Sends it a signal, and gives its exit code once it has ended. */
  kill: (signal?: NodeJS.Signals) => Promise<number>
}

export function findProgram(name: 'caddy' | 'nginx' | 'pgbouncer'): string {
  // Debian keeps nginx and PgBouncer in /usr/sbin, which is not on an ordinary user's path.
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(path))
  if (found) return found
  throw new Error(
    `${name} is not installed. On Debian or Ubuntu: sudo apt-get install ${name}. On macOS: brew install ${name}.`,
  )
}

/** Waits until it is ready, or fails with its last words. */
export async function whenReady(
  lifetime: Lifetime,
  child: Child,
  isReady: () => boolean | Promise<boolean>,
): Promise<Program> {
  await lifetime.until(() => {
    if (child.isRunning()) return isReady()
    throw new Error(`A program ended before it was ready:\n${child.output.join('\n')}`)
  })
  const pid = await child.pid
  return {
    ...child,
    pid,
    kill(signal = 'SIGKILL') {
      if (child.isRunning()) process.kill(pid, signal)
      return child.exited
    },
  }
}

export function whenListening(lifetime: Lifetime, child: Child, port: number): Promise<Program> {
  return whenReady(lifetime, child, () => isListening(port))
}

/** Open to all, because nginx and PgBouncer become another user when root starts them. */
export async function scratchFolder(lifetime: Lifetime, name: string): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), `rig-${name}-`))
  lifetime.onEnd(() => rm(folder, { recursive: true, maxRetries: 10 }))
  await chmod(folder, 0o755)
  return folder
}
