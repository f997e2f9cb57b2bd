import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'

export const checkout = join(import.meta.dirname, '../../../..')
export const PNPM = ['--yes', 'pnpm@12']

const SET_BY_THE_RUNNER =
  /^(npm_(package|lifecycle|command|(node_)?execpath|config_(user_agent|local_prefix))|pnpm_|GIT_|VITEST|(NODE_ENV|NODE_PATH|TEST|INIT_CWD|FORCE_COLOR)$)/i
const settings = readFileSync(join(checkout, '.env.example'), 'utf8').match(/\b[A-Z_]+(?==)/g)
const isInherited = ([name]: [string, unknown]) =>
  !SET_BY_THE_RUNNER.test(name) && !settings?.includes(name)

/** A user's shell, with none of this checkout's programs or settings. */
export const environment = {
  ...Object.fromEntries(Object.entries(process.env).filter(isInherited)),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(checkout))
    .join(delimiter),
  NO_COLOR: '1',
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.test',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.test',
}

/** Gives what the program printed, or throws it. */
export async function run(cwd: string, program: string, ...args: string[]) {
  const running = promisify(execFile)(program, args, { cwd, env: environment, maxBuffer: 2 ** 26 })
  running.child.stdin?.end()
  const { stdout } = await running.catch((error: Error & { stdout: string }) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout.trim()
}

export const git = (cwd: string, ...args: string[]) =>
  run(cwd, 'git', '-c', 'core.quotePath=false', ...args)

export function pnpm(cwd: string, ...args: string[]) {
  console.log(`pnpm ${args.join(' ')}`)
  return run(cwd, 'npx', ...PNPM, ...args)
}

export const linesOf = (output: string) => output.split('\n').filter(Boolean)
