import { copyFile, mkdir, open, rename, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { ByteRange } from '@repo/contracts'
import type { Storage } from '../domain/storage.ts'

export class FolderStorage implements Storage {
  constructor(readonly place: string) {}

  async put(id: string, source: string): Promise<void> {
    const path = this.pathOf(id)
    await mkdir(dirname(path), { recursive: true, mode: 0o700 })
    await copyFile(source, `${path}.partial`)
    // On disk before the row that names it is committed.
    const copy = await open(`${path}.partial`, 'r+')
    await copy.sync().finally(() => copy.close())
    await rename(`${path}.partial`, path)
  }

  async open(id: string, range?: ByteRange): Promise<AsyncIterable<Uint8Array>> {
    return (await open(this.pathOf(id))).createReadStream(range)
  }

  async remove(id: string): Promise<void> {
    for (const ending of ['', '.partial']) await rm(this.pathOf(id) + ending, { force: true })
  }

  private pathOf(id: string): string {
    return join(this.place, id.slice(0, 2), id)
  }
}
