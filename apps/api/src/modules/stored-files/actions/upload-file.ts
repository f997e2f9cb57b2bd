import { stat } from 'node:fs/promises'
import { Injectable } from '@nestjs/common'
import { isRasterImage, type StoredFile, type Upload } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { announceThresholds, GetGrants, lockQuota } from '#modules/usage'
import { withScratch } from '#platform/concurrency'
import { Database, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { asStoredFile, cleanName, MB, STORAGE_NAMES, STORAGE_QUOTA } from '../domain/files.ts'
import { Blobs } from '../infrastructure/blobs.ts'
import { contentTypeOf } from '../infrastructure/content-type.ts'
import { FileSettings } from '../infrastructure/file-settings.ts'
import { Images } from '../infrastructure/images.ts'
import { bytesStored } from '../queries/count-storage.ts'

@Injectable()
export class UploadFile {
  constructor(
    private readonly db: Database,
    private readonly settings: FileSettings,
    private readonly blobs: Blobs,
    private readonly images: Images,
    private readonly grants: GetGrants,
  ) {}

  /** No database connection is held while the bytes travel. */
  run({ tenantId, userId }: Member, upload: Upload): Promise<StoredFile> {
    return withScratch(async (received) => {
      const { name } = await upload.saveTo(received, this.settings.maxBytes)
      const contentType = await contentTypeOf(received)
      const path = isRasterImage(contentType) ? await this.images.clean(received) : received
      const data = {
        uploaderId: userId,
        name: cleanName(name),
        contentType,
        sizeBytes: (await stat(path)).size,
      }

      return this.blobs.add(path, (id) =>
        this.db.forTenant(tenantId, async (tx) => {
          await this.spendQuota(tx, tenantId, data.sizeBytes)
          const file = await tx.tenantFile.create({ data: { ...data, id } })
          await emit(tx, 'stored_file.uploaded', file)
          return asStoredFile(file)
        }),
      )
    })
  }

  private async spendQuota(tx: Transaction, tenantId: string, sizeBytes: number): Promise<void> {
    await lockQuota(tx, tenantId, STORAGE_QUOTA)
    const { grants, period } = await this.grants.within(tx, tenantId)
    const grant = grants.find(({ code }) => code === STORAGE_QUOTA) ?? {
      code: STORAGE_QUOTA,
      limit: this.settings.defaultQuotaMb,
      texts: STORAGE_NAMES,
    }
    if (grant.limit === null) return
    const before = (await bytesStored(tx)) / MB
    const after = before + sizeBytes / MB
    if (after > grant.limit) throw new Refusal('QUOTA_EXCEEDED')
    await announceThresholds(tx, grant, {
      before: Math.ceil(before),
      after: Math.ceil(after),
      period,
    })
  }
}
