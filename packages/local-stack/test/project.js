import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { freePorts, isListening } from '../src/ports.ts'
import { loadPostgresBin } from '../src/settings/settings.ts'

export const MAIN = join(import.meta.dirname, '../src/main.ts')
const STAND_IN = new URL('stand-in-app.js', import.meta.url).href
const running = (app) => `import(${JSON.stringify(STAND_IN)}).then((apps) => apps.${app}())`

const FILES = {
  'pnpm-workspace.yaml': '',
  'node_modules/turbo/bin/turbo': '',
  'apps/api/scripts/from-source/run.ts': running('api'),
  'apps/api/scripts/from-source/watch.ts': running('api'),
  'apps/api/dist/main.js': running('api'),
  'apps/web/node_modules/nuxt/bin/nuxt.mjs': running('web'),
  'apps/web/.output/server/index.mjs': running('web'),
}

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 })

/** A project with real services and stand-in apps, in a private folder with a space in its name. */
export async function createProject({ everyService = false } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'my project '))
  chmodSync(root, 0o700)
  onTestFinished(() => rmSync(root, { recursive: true, maxRetries: 10 }))

  const write = (path, content) => {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
  for (const [path, content] of Object.entries(FILES)) write(path, content)

  const ports = await freePorts()
  // MailDev and the simulator take seconds to load, so most tests replace them with unused settings.
  const unused = {
    SMTP_URL: `smtp://127.0.0.1:${ports.smtp}`,
    STRIPE_SECRET_KEY: 'sk_test_unused',
    STRIPE_WEBHOOK_SECRET: 'whsec_unused',
  }
  const defaults = { PORT_BASE: ports.web, ...(!everyService && unused) }
  const launch = (command, env) => launchIn(root, command, { ...defaults, ...env })
  const run = (args, env) => launch([process.execPath, MAIN, ...args], env)

  return {
    root,
    ports,
    write,
    launch,
    run,
    start: (command = 'dev', env = {}) => run([command], env).ready(),
    async sql(statement, env) {
      const cli = run(['cli', 'sql'], env)
      cli.process.stdin.end(statement)
      expect(await cli.finished).toMatchObject({ code: 0 })
      return JSON.parse(cli.stdout)
    },
    async openPorts() {
      const open = await Promise.all(Object.values(ports).map((port) => isListening(port)))
      return Object.keys(ports).filter((_, index) => open[index])
    },
  }
}

function launchIn(cwd, [program, ...args], settings) {
  const { PATH, HOME, SystemRoot, NODE_COMPILE_CACHE } = process.env
  const env = {
    PATH,
    HOME,
    SystemRoot,
    NODE_COMPILE_CACHE,
    POSTGRES_BIN: loadPostgresBin(),
    ...settings,
  }
  const child = spawn(program, args, { cwd, env, detached: true })
  const run = {
    process: child,
    stdout: '',
    stderr: '',
    finished: once(child, 'close').then(([code]) => ({ code, lines: linesOf(run) })),
    async ready() {
      await eventually(() => expect(run.stdout + run.stderr).toMatch(/Demo accounts|\.\n$/))
      expect(run.stdout + run.stderr).toContain('is ready')
      return run
    },
    stop(signal = 'SIGTERM') {
      child.kill(signal)
      return run.finished
    },
  }
  child.stdout.on('data', (chunk) => (run.stdout += chunk))
  child.stderr.on('data', (chunk) => (run.stderr += chunk))
  onTestFinished(() => run.stop())
  return run
}

const linesOf = ({ stdout, stderr }) => (stdout + stderr).split('\n').filter(Boolean)

function liveProcesses() {
  return spawnSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' })
    .stdout.trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent, , ...args]) => ({ pid: +pid, parent: +parent, command: args.join(' ') }))
}

export function descendantsOf(pid, all = liveProcesses()) {
  const children = all.filter(({ parent }) => parent === pid)
  return children.flatMap((child) => [child, ...descendantsOf(child.pid, all)])
}

export function survivorsOf(processes) {
  return liveProcesses().filter(({ pid }) => processes.some((earlier) => earlier.pid === pid))
}

export function killAll(processes) {
  for (const signal of ['SIGSTOP', 'SIGKILL']) {
    for (const { pid } of processes) {
      try {
        process.kill(pid, signal)
      } catch {
        // It had ended already.
      }
    }
  }
}
