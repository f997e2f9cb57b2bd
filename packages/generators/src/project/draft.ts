import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { Refusal } from '../refusal.ts'
import { paths } from './paths.ts'

/** The repository as it will be. Changes stay in memory until `save` writes them all. */
export class Draft {
  readonly root: string
  /** By path, with forward slashes. Null stands for a deleted file. */
  readonly changes = new Map<string, string | null>()
  /** Files that a script of the API, or a command, rewrites once the rest is saved. */
  readonly derived = new Map<string, string>()

  constructor(root: string) {
    this.root = root
  }

  has(path: string): boolean {
    return this.filesIn(path).length > 0
  }

  /** The files at any depth of a folder, or the one file that the path names. */
  filesIn(path: string): string[] {
    const drafted = [...this.changes.keys()].filter((file) => `${file}/`.startsWith(`${path}/`))
    return [...new Set([...this.savedFilesIn(path), ...drafted])]
      .filter((file) => this.changes.get(file) !== null)
      .sort()
  }

  read(path: string): string {
    if (!this.has(path)) throw new Refusal(`${path} is missing.`)
    const text = this.changes.get(path) ?? readFileSync(join(this.root, path), 'utf8')
    return text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n')
  }

  create(path: string, text: string): void {
    if (this.has(path)) throw new Refusal(`${path} exists already.`)
    this.changes.set(path, text)
  }

  edit(path: string, change: (text: string) => string): void {
    const before = this.read(path)
    try {
      const after = change(before)
      if (after !== before) this.changes.set(path, after)
    } catch (cause) {
      throw new Refusal(`${path} could not be changed: ${(cause as Error).message}`, { cause })
    }
  }

  /** Has the list of endpoints written again, once the rest is saved. */
  listEndpoints(): void {
    this.derived.set(paths.endpoints, 'apps/api/scripts/write-endpoints.ts')
  }

  remove(path: string): void {
    for (const file of this.filesIn(path)) this.changes.set(file, null)
  }

  private savedFilesIn(path: string): string[] {
    const full = join(this.root, path)
    if (!existsSync(full)) return []
    if (statSync(full).isFile()) return [path]
    return readdirSync(full, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && !entry.parentPath.includes(join('src', 'generated')))
      .map((entry) => relative(this.root, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
  }
}
