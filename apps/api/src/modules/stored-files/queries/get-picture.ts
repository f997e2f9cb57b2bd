import { Injectable } from '@nestjs/common'
import type { Download } from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { pictureUrl } from '../domain/files.ts'
import { Blobs } from '../infrastructure/blobs.ts'

@Injectable()
export class GetPicture {
  constructor(
    private readonly system: SystemDatabase,
    private readonly blobs: Blobs,
  ) {}

  /** Only while it is someone's avatar or logo, so that no other file can be had this way. */
  async run(id: string): Promise<Download> {
    const [db, url] = [this.system.client, pictureUrl(id)]
    if ((await db.user.count({ where: { avatarUrl: url } })) === 0)
      await db.tenant.findFirstOrThrow({ where: { logoUrl: url } })
    return { name: 'picture.webp', isInline: true, version: id, stream: () => this.blobs.open(id) }
  }
}
