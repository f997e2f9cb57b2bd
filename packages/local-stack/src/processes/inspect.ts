import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

export interface Inspected {
  parent: number
  /** Kept apart from the arguments, because a path may have spaces. */
  program: string
  args: string
}

/** Undefined when the process is gone, and always on Windows. */
export function inspect(pid: number): Inspected | undefined {
  if (process.platform === 'win32') return undefined
  try {
    return process.platform === 'linux' ? fromProc(pid) : fromPs(pid)
  } catch {
    return undefined
  }
}

function fromProc(pid: number) {
  const parent = /^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]
  const [program = '', ...args] = readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0')
  return parent ? { parent: Number(parent), program, args: args.join(' ') } : undefined
}

// On macOS `comm` is the program as it was called, and so the start of `args`.
function fromPs(pid: number) {
  const [parent, program = '', line = ''] = ['ppid=', 'comm=', 'args='].map((field) =>
    spawnSync('ps', ['-ww', '-o', field, '-p', String(pid)], { encoding: 'utf8' }).stdout.trim(),
  )
  const args = line.slice(line.indexOf(program) + program.length).trim()
  return parent ? { parent: Number(parent), program, args } : undefined
}
