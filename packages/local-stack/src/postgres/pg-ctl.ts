import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Child } from '../processes/child.ts'
import type { Lifetime } from '../processes/lifetime.ts'

interface Options {
  pgCtl: string[]
  directory: string
  flags: string[]
  env: NodeJS.ProcessEnv
}

/**
 * On Windows `postgres` refuses an elevated shell, and `pg_ctl` starts it without those rights. The
 * server is then no child of ours: a killed run leaves it for the next run to stop.
 */
export async function startThroughPgCtl(
  lifetime: Lifetime,
  { pgCtl: [program = '', ...prefix], directory, flags, env }: Options,
): Promise<Child> {
  const read = (name: string) => readFile(join(directory, name), 'utf8').catch(() => '')
  async function control(...args: string[]) {
    // The server would inherit a pipe, and keep it open.
    const child = spawn(program, [...prefix, ...args, '-D', directory], { env, stdio: 'ignore' })
    const [code] = (await once(child, 'exit')) as [number | null]
    return code === 0
  }

  await rm(join(directory, 'server.log'), { force: true })
  lifetime.signal.throwIfAborted()
  const options = flags.map((flag) => `"${flag}"`).join(' ')
  const starting = control('start', '--log', join(directory, 'server.log'), '-o', options)
  async function stop() {
    if (await starting) await control('stop', '--mode=fast')
  }
  lifetime.onEnd(stop)

  let running = await starting
  const pid = parseInt(await read('postmaster.pid'))
  const watch = async () => {
    while ((running &&= isAlive(pid))) await sleep(200, undefined, { ref: false })
    return 1
  }
  return {
    output: (await read('server.log')).split(/\r?\n/).filter(Boolean),
    pid: Promise.resolve(pid),
    exited: watch(),
    isRunning: () => running,
    stop,
  }
}

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}
