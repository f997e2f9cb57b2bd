import { Injectable } from '@nestjs/common'
import type { UpdateProfileData } from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { emit } from '#platform/events'
import { Locales } from '#platform/i18n'
import type { SignedInUser } from '../domain/signed-in-user.ts'

@Injectable()
export class UpdateProfile {
  constructor(
    private readonly system: SystemDatabase,
    private readonly locales: Locales,
  ) {}

  async run(actor: SignedInUser, data: UpdateProfileData): Promise<void> {
    const { userId } = actor
    const locale = data.locale && this.locales.require(data.locale)
    await this.system.transaction(async (tx) => {
      const { name } = await tx.user.update({ where: { id: userId }, data: { ...data, locale } })
      await tx.tenantAuthor.updateMany({ where: { id: userId }, data: { name } })
      await emit(tx, 'user.updated', { userId })
    })
  }
}
