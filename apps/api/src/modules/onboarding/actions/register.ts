import { Injectable } from '@nestjs/common'
import type { RegisterData } from '@repo/contracts'
import { CreateUser, hashNewPassword, proofOf, SendVerification } from '#modules/identity'
import type { NewUser, Proof } from '#modules/identity'
import { platformSetting } from '#modules/layered-settings'
import { AcceptInvitation } from '#modules/team'
import { CreateTenant } from '#modules/tenancy'
import { SystemDatabase, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { Locales } from '#platform/i18n'
import { MailLimits } from '#platform/mail'
import { currentOrigin, withOrigin } from '#platform/origin'

type Home = Pick<RegisterData, 'tenantName' | 'invitationToken'>

/** Makes a user together with their tenant, or their place in the one that invited them. */
@Injectable()
export class Register {
  constructor(
    private readonly system: SystemDatabase,
    private readonly locales: Locales,
    private readonly createUser: CreateUser,
    private readonly createTenant: CreateTenant,
    private readonly acceptInvitation: AcceptInvitation,
    private readonly sendVerification: SendVerification,
    private readonly limits: MailLimits,
  ) {}

  async run(data: RegisterData, requestLocale: string): Promise<Proof> {
    const { name, email } = data
    const locale = this.locales.require(data.locale ?? requestLocale)
    const passwordHash = await hashNewPassword(data.password)
    return this.limits.around({ kind: 'welcome', to: email }, () =>
      this.system.transaction((tx) => this.within(tx, { name, email, locale, passwordHash }, data)),
    )
  }

  async within(
    tx: Transaction,
    newUser: NewUser,
    { tenantName, invitationToken }: Home,
  ): Promise<Proof> {
    if (!invitationToken && (await platformSetting(tx, 'signup.mode')) === 'invite_only')
      throw new Refusal('SIGNUP_CLOSED')
    const user = await this.createUser.within(tx, newUser)
    // Nobody is signed in yet, so the audit log must be told who acts.
    await withOrigin({ actorId: user.id, ipAddress: currentOrigin().ipAddress }, async () => {
      if (invitationToken) {
        await this.acceptInvitation.within(tx, user.id, invitationToken)
      } else {
        await this.createTenant.within(tx, user.id, tenantName?.length ? tenantName : user.name)
        await this.sendVerification.within(tx, user.id)
      }
    })
    return proofOf(user)
  }
}
