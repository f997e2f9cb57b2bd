import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import type { Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { platformRoleOf } from '../domain/platform-role.ts'
import type { SignedInUser } from '../domain/signed-in-user.ts'
import { AccountParts } from '../infrastructure/account-parts.ts'

/** A password still signs in someone who has only a passkey. It must not get them a factor for the back office. */
@Injectable()
export class AssertMayChangeFactors {
  constructor(
    private readonly config: Config,
    private readonly parts: AccountParts,
  ) {}

  async within(tx: Transaction, actor: SignedInUser): Promise<void> {
    if (!this.config.env.ADMIN_REQUIRE_MFA || !platformRoleOf(actor) || actor.hasSecondFactor)
      return

    for (const { list } of this.parts.all.filter(({ isMultiFactor }) => isMultiFactor)) {
      if ((await list(tx, actor.userId)).length > 0)
        throw new Refusal('BACK_OFFICE_REQUIRES_SECOND_FACTOR')
    }
  }
}
