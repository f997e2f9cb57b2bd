import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const isWindows = process.platform === 'win32'
const hasPnpm = (process.env.PATH ?? '')
  .split(delimiter)
  .some((folder) => ['pnpm', 'pnpm.exe'].some((file) => existsSync(join(folder, file))))

export function pnpm(...args: string[]): { isDone: boolean; output: string } {
  const [program = '', ...rest] = [...(hasPnpm ? ['pnpm'] : ['npx', '--yes', 'pnpm@12']), ...args]
  const options = { encoding: 'utf8', maxBuffer: Infinity } as const
  // There pnpm and npx are batch files, which need a shell.
  const { status, stdout, stderr, error } = isWindows
    ? spawnSync(`${program} "${rest.join('" "')}"`, { ...options, shell: true })
    : spawnSync(program, rest, options)
  return { isDone: status === 0, output: error?.message ?? stdout + stderr }
}
