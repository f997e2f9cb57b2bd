import { writeFile } from 'node:fs/promises'
import { Readable } from 'node:stream'
import { Injectable } from '@nestjs/common'
import { isRasterImage, type Download } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { withScratch } from '#platform/concurrency'
import { Database } from '#platform/database'
import { InvalidInput } from '#platform/errors'
import { Blobs } from '../infrastructure/blobs.ts'
import { Images } from '../infrastructure/images.ts'
import { FindFile } from './find-file.ts'

@Injectable()
export class DownloadFile {
  constructor(
    private readonly db: Database,
    private readonly findFile: FindFile,
    private readonly blobs: Blobs,
    private readonly images: Images,
  ) {}

  async run(actor: Member, id: string, width: number | undefined): Promise<Download> {
    const { name, contentType, sizeBytes } = await this.db.readTenant(actor.tenantId, (tx) =>
      this.findFile.within(tx, actor, id),
    )
    const isInline = isRasterImage(contentType)
    if (!width)
      return {
        name,
        contentType,
        sizeBytes,
        isInline,
        version: id,
        stream: (range) => this.blobs.open(id, range),
      }
    if (!isInline) throw new InvalidInput('width', 'validation.notAnImage')

    const stream = () =>
      withScratch(async (path) => {
        await writeFile(path, await this.blobs.open(id))
        return Readable.from(await this.images.narrow(path, width))
      })
    return {
      name: `${name}.webp`,
      contentType: 'image/webp',
      isInline,
      version: `${id}-${width}`,
      stream,
    }
  }
}
