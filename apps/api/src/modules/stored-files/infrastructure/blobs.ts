import { randomUUID } from 'node:crypto'
import { Injectable } from '@nestjs/common'
import type { ByteRange } from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'
import { pictureUrl } from '../domain/files.ts'
import { Storage } from '../domain/storage.ts'

const BATCH = 500

function unavailable(cause: unknown): never {
  throw new Refusal('SERVICE_UNAVAILABLE', { cause })
}

/** Keeps storage in step with the rows that refer to it: see the StoredBlob model. */
@Injectable()
export class Blobs {
  constructor(
    private readonly system: SystemDatabase,
    private readonly storage: Storage,
  ) {}

  /** Stores a local file, and has `refer` commit the row that names it. */
  async add<Result>(path: string, refer: (id: string) => Promise<Result>): Promise<Result> {
    const table = this.system.client.storedBlob
    const { id } = await table.create({ data: { id: randomUUID() } })
    try {
      await this.storage.put(id, path).catch(unavailable)
      const result = await refer(id)
      await table.update({ where: { id }, data: { isSettled: true } }).catch(() => undefined)
      return result
    } catch (error) {
      // After any other error the commit may still go through. What is left here goes within a day.
      if (error instanceof Refusal) await this.remove(id).catch(() => undefined)
      throw error
    }
  }

  open(id: string, range?: ByteRange): Promise<AsyncIterable<Uint8Array>> {
    return this.storage.open(id, range).catch(unavailable)
  }

  /** Removes those that nothing refers to, among some or among all. */
  async collect(ids?: string[]): Promise<void> {
    const unused = await this.system.client.$queryRaw<{ id: string }[]>`
      SELECT id FROM stored_blobs blob
      WHERE (${ids ?? null}::uuid[] IS NULL OR id = ANY (${ids ?? []}::uuid[]))
        AND (is_settled OR created_at < now() - interval '6 hours')
        AND NOT EXISTS (SELECT FROM tenant_files WHERE id = blob.id)
        AND NOT EXISTS (SELECT FROM users WHERE avatar_url = ${pictureUrl('')} || blob.id::text)
        AND NOT EXISTS (SELECT FROM tenants WHERE logo_url = ${pictureUrl('')} || blob.id::text)
      LIMIT ${BATCH}`
    for (const { id } of unused) await this.remove(id)
    if (unused.length === BATCH) await this.collect(ids)
  }

  private async remove(id: string): Promise<void> {
    await this.storage.remove(id)
    await this.system.client.storedBlob.deleteMany({ where: { id } })
  }
}
