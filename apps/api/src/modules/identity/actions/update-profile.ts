import { Injectable } from '@nestjs/common'
import type { UpdateProfileData } from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'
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
      // The name shows in every tenant. The language is theirs to choose anywhere.
      const isHeld = actor.ssoTenantId && !actor.managesAccount && data.name !== undefined
      if (isHeld && (await tx.user.count({ where: { id: userId, name: data.name } })) === 0)
        throw new Refusal('SSO_SESSION_CONFINED')
      const { name } = await tx.user.update({ where: { id: userId }, data: { ...data, locale } })
      await tx.tenantAuthor.updateMany({ where: { id: userId }, data: { name } })
      await emit(tx, 'user.updated', { userId })
    })
  }
}
