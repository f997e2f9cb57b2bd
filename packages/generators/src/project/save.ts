import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { rmdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { writeIndexes } from '@repo/features'
import { Refusal } from '../refusal.ts'
import type { Draft } from './draft.ts'

/** Writes all of a draft or, if anything fails, puts everything back. */
export function save({ root, changes, derived }: Draft): void {
  const originals = new Map<string, Buffer | null>()
  const keep = (file: string) => originals.set(file, existsSync(file) ? readFileSync(file) : null)
  // Ctrl-C then ends only the script below, whose failure undoes the rest.
  process.once('SIGINT', () => undefined)

  try {
    for (const [path, text] of changes) {
      keep(join(root, path))
      put(join(root, path), text)
    }
    writeIndexes(root)
    for (const [path, script] of derived) {
      keep(join(root, path))
      run(root, script)
    }
  } catch (cause) {
    for (const [file, content] of originals) put(file, content)
    writeIndexes(root)
    throw new Refusal((cause as Error).message, { cause })
  }
}

function put(file: string, content: string | Buffer | null): void {
  if (content === null) {
    if (existsSync(file)) rmSync(file)
    removeIfEmpty(dirname(file))
    return
  }
  // The file that could not be written must not stop the others from being put back.
  if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) return
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, content)
}

function removeIfEmpty(folder: string): void {
  if (!existsSync(`${folder}/.`) || readdirSync(folder).length > 0) return
  rmdirSync(folder)
  removeIfEmpty(dirname(folder))
}

function run(cwd: string, script: string): void {
  const options = { cwd, encoding: 'utf8' } as const
  const { status, stderr } = script.endsWith('.ts')
    ? spawnSync(process.execPath, [script], options)
    : spawnSync(script, { ...options, shell: true })
  if (status !== 0) throw new Error(`${script} failed:\n${stderr.trim()}`)
}
