import { Controller } from '@nestjs/common'
import { routes, type Upload } from '@repo/contracts'
import type { SignedInUser } from '#modules/identity'
import type { Member } from '#modules/tenancy'
import { Actor, Param, Route, UploadedFile } from '#platform/http'
import { ChangePicture } from '../actions/change-picture.ts'
import { GetPicture } from '../queries/get-picture.ts'

@Controller()
export class PicturesController {
  constructor(
    private readonly picture: ChangePicture,
    private readonly getPicture: GetPicture,
  ) {}

  @Route(routes.setOwnAvatar)
  async setAvatar(@Actor() { userId }: SignedInUser, @UploadedFile() upload: Upload) {
    return {
      avatarUrl: await this.picture.store(upload, 'cover', (url) =>
        this.picture.ofUser(userId, url),
      ),
    }
  }

  @Route(routes.removeOwnAvatar)
  removeAvatar(@Actor() { userId }: SignedInUser) {
    return this.picture.ofUser(userId, null)
  }

  @Route(routes.setTenantLogo)
  async setLogo(@Actor() { tenantId }: Member, @UploadedFile() upload: Upload) {
    return {
      logoUrl: await this.picture.store(upload, 'contain', (url) =>
        this.picture.ofTenant(tenantId, url),
      ),
    }
  }

  @Route(routes.removeTenantLogo)
  removeLogo(@Actor() { tenantId }: Member) {
    return this.picture.ofTenant(tenantId, null)
  }

  @Route(routes.getAvatarOrLogo)
  get(@Param('pictureId') id: string) {
    return this.getPicture.run(id)
  }
}
