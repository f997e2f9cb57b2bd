import { Injectable } from '@nestjs/common'
import { emailAddress, pages, routes } from '@repo/contracts'
import { accountsAt, proofOf, ProveAddress, type Proof } from '#modules/identity'
import { Register } from '#modules/onboarding'
import { lock, SystemDatabase, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'
import type { Profile } from '../domain/provider.ts'

interface Arrival extends Profile {
  providerName: string
  /** For a new user. */
  locale: string
  invitationToken?: string | null
}

/** Finds the user of a provider's account: the one it is attached to, the one with its address, or a new one. */
@Injectable()
export class AdmitProfile {
  constructor(
    private readonly system: SystemDatabase,
    private readonly proveAddress: ProveAddress,
    private readonly register: Register,
    private readonly mailer: Mailer,
  ) {}

  run(arrival: Arrival): Promise<Proof> {
    const { issuer, subject, providerName } = arrival
    return this.system.transaction(async (tx) => {
      await lock(tx, `provider-account:${issuer} ${subject}`)
      const known = await tx.user.findFirst({
        where: { providerAccounts: { some: { issuer, subject } } },
      })
      if (known) return proofOf(known)

      const email = emailAddress.safeParse(arrival.verifiedEmail).data
      if (!email) throw new Refusal('PROVIDER_EMAIL_NOT_VERIFIED')
      const proof = await this.findOrRegister(tx, email, arrival)
      await tx.providerAccount.create({
        data: { userId: proof.userId, issuer, subject, providerName, email },
      })
      await emit(tx, 'provider_account.attached', proof)
      return proof
    })
  }

  private async findOrRegister(tx: Transaction, email: string, arrival: Arrival): Promise<Proof> {
    const [user] = await accountsAt(tx, email)
    if (user) {
      const values = { provider: arrival.providerName }
      await this.mailer.send(tx, {
        to: user,
        name: 'providerAttached',
        values,
        page: pages.security,
      })
      return this.proveAddress.within(tx, user.id)
    }
    const name = routes.register.body.shape.name.safeParse(arrival.name).data ?? email
    const newUser = { name, email, locale: arrival.locale, emailVerifiedAt: new Date() }
    return this.register.within(tx, newUser, arrival)
  }
}
