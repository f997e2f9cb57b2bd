import { Injectable } from '@nestjs/common'
import { isRasterImage, type Upload } from '@repo/contracts'
import { withScratch } from '#platform/concurrency'
import { Database, SystemDatabase, type Transaction } from '#platform/database'
import { InvalidInput } from '#platform/errors'
import { emit } from '#platform/events'
import { Jobs } from '#platform/jobs'
import { pictureUrl } from '../domain/files.ts'
import { collectBlobs } from '../dto/jobs.ts'
import { Blobs } from '../infrastructure/blobs.ts'
import { contentTypeOf } from '../infrastructure/content-type.ts'
import { FileSettings } from '../infrastructure/file-settings.ts'
import { Images } from '../infrastructure/images.ts'

@Injectable()
export class ChangePicture {
  constructor(
    private readonly db: Database,
    private readonly system: SystemDatabase,
    private readonly settings: FileSettings,
    private readonly blobs: Blobs,
    private readonly images: Images,
    private readonly jobs: Jobs,
  ) {}

  /** Stores the upload as a small square, and has `save` commit its URL. */
  store(
    upload: Upload,
    fit: 'cover' | 'contain',
    save: (url: string) => Promise<void>,
  ): Promise<string> {
    return withScratch(async (path) => {
      await upload.saveTo(path, this.settings.maxBytes)
      if (!isRasterImage(await contentTypeOf(path)))
        throw new InvalidInput('file', 'validation.notAnImage')
      return this.blobs.add(await this.images.square(path, fit), async (id) => {
        await save(pictureUrl(id))
        return pictureUrl(id)
      })
    })
  }

  ofUser(userId: string, avatarUrl: string | null): Promise<void> {
    return this.system.transaction(async (tx) => {
      const where = { id: userId }
      await this.release(tx, (await tx.user.findUniqueOrThrow({ where })).avatarUrl)
      await tx.user.update({ where, data: { avatarUrl } })
      await emit(tx, 'user.avatar_changed', { userId })
    })
  }

  ofTenant(id: string, logoUrl: string | null): Promise<void> {
    return this.db.forTenant(id, async (tx) => {
      await this.release(tx, (await tx.tenant.findUniqueOrThrow({ where: { id } })).logoUrl)
      await tx.tenant.update({ where: { id }, data: { logoUrl } })
      await emit(tx, 'tenant.logo_changed', {})
    })
  }

  private async release(tx: Transaction, url: string | null): Promise<void> {
    if (url) await this.jobs.enqueue(tx, collectBlobs, { ids: url.split('/').slice(-1) })
  }
}
