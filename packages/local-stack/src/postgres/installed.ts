import { spawnSync } from 'node:child_process'
import { existsSync, globSync, realpathSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'

const OLDEST = 15
/** Those that the migrations create. */
export const EXTENSIONS = ['pg_trgm', 'unaccent']

/** Where installers put it without adding it to the PATH. */
const USUAL_FOLDERS = [
  '/usr/lib/postgresql/*/bin',
  '/usr/pgsql-*/bin',
  '/{opt/homebrew,usr/local}/opt/postgresql@*/bin',
  '/Applications/Postgres.app/Contents/Versions/*/bin',
  'C:/Program Files/PostgreSQL/*/bin',
]

export interface Installed {
  bin: string
  major: number
}

export function foldersToSearch(): string[] {
  return [...(process.env.PATH ?? '').split(delimiter), ...globSync(USUAL_FOLDERS)]
}

/** The installed builds that can run the product, the newest first. */
export function findInstalled(folders: string[]): Installed[] {
  const bins = folders
    .flatMap((folder) => ['initdb', 'initdb.exe'].map((name) => join(folder, name)))
    .filter((initdb) => existsSync(initdb))
    .map((initdb) => dirname(realpathSync(initdb)))
  return [...new Set(bins)]
    .map((bin) => ({ bin, major: majorOf(join(bin, 'postgres')) }))
    .filter(isSuitable)
    .sort((a, b) => b.major - a.major)
}

/** NaN for a program that does not run, and for a beta, whose data the release may not open. */
export function majorOf(postgres: string): number {
  return Number(/\(PostgreSQL\) (\d+)\.\d/.exec(outputOf(postgres, '--version'))?.[1])
}

function isSuitable({ bin, major }: Installed) {
  const ask = (option: string) => outputOf(join(bin, 'pg_config'), option)
  if (!(major >= OLDEST)) return false
  // From version 16 on, a build has ICU unless it is told otherwise.
  const options = ask('--configure')
  const hasIcu = major >= 16 ? !options.includes('--without-icu') : options.includes('--with-icu')
  const folder = join(ask('--sharedir'), 'extension')
  return hasIcu && EXTENSIONS.every((name) => existsSync(join(folder, `${name}.control`)))
}

function outputOf(program: string, option: string) {
  const { status, stdout } = spawnSync(program, [option], { encoding: 'utf8' })
  return status === 0 ? stdout.trim() : ''
}
