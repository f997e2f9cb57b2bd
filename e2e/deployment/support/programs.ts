import { execFile } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'

const DEBIAN = '/usr/lib/postgresql'

export const deployFile = (name: string) => join(import.meta.dirname, '../../../deploy', name)

/** `POSTGRES_BIN`, else the oldest PostgreSQL that Debian's packages have installed. */
export function postgresBin(): string {
  const { POSTGRES_BIN } = process.env
  // The embedded one has no psql or pg_dump.
  if (POSTGRES_BIN && POSTGRES_BIN !== 'embedded') return POSTGRES_BIN
  const found = (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
    .sort((a, b) => Number(a) - Number(b))
    .map((version) => join(DEBIAN, version, 'bin'))
    .find((bin) => existsSync(join(bin, 'initdb')))
  if (found) return found
  throw new Error(
    'PostgreSQL is not installed. Run `sudo apt-get install postgresql`, or set POSTGRES_BIN to the folder of initdb and pg_dump.',
  )
}

/** Runs a program to its end, with that PostgreSQL's tools on its path. */
export async function run(program: string, args: string[], env = {}, input = '') {
  const PATH = `${process.env.PATH}${delimiter}${postgresBin()}`
  const running = promisify(execFile)(program, args, {
    env: { ...process.env, PATH, ...env },
    maxBuffer: 2 ** 26,
  })
  running.child.stdin?.on('error', () => {}).end(input)
  await running.catch((error: Error & { stdout: string }) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
}
