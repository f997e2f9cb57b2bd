import { Injectable } from '@nestjs/common'
import { proofOf, type Proof } from '#modules/identity'
import { lockTeam } from '#modules/tenancy'
import { sha256 } from '#platform/crypto'
import { SystemDatabase, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Locales, Translator } from '#platform/i18n'
import type { User } from '#prisma'
import type { Answer } from '../domain/answer.ts'
import type { Person } from '../domain/person.ts'
import { SsoProblem } from '../domain/problem.ts'
import { Directory } from './directory.ts'

/** Trades the code of an answered attempt for proof of who has arrived, once. */
@Injectable()
export class AdmitPerson {
  constructor(
    private readonly system: SystemDatabase,
    private readonly locales: Locales,
    private readonly translator: Translator,
    private readonly directory: Directory,
  ) {}

  async run(state: string, code: string): Promise<Proof> {
    const where = { state, codeHash: sha256(code), testerId: null, expiresAt: { gt: new Date() } }
    const attempt = await this.system.client.ssoAttempt.findUnique({ where })
    const { count } = await this.system.client.ssoAttempt.deleteMany({ where })
    if (!attempt?.answer || count === 0) throw new Refusal('SIGN_IN_EXPIRED')

    const { person, problem } = attempt.answer as unknown as Answer
    try {
      if (!person) throw new SsoProblem(problem?.key ?? 'validation.invalid', problem?.values)
      return await this.system.transaction((tx) => this.within(tx, attempt.tenantId, person))
    } catch (error) {
      if (!(error instanceof SsoProblem)) throw error
      const reason = this.translator.translate(this.locales.current, error.key, error.values)
      throw new Refusal('SSO_FAILED', { values: { reason } })
    }
  }

  private async within(tx: Transaction, tenantId: string, person: Person): Promise<Proof> {
    await lockTeam(tx, tenantId)
    const connection = await tx.ssoConnection.findUnique({
      where: { tenantId, tenant: { deletedAt: null } },
      include: { tenant: true },
    })
    if (!connection) throw new Refusal('SIGN_IN_EXPIRED')

    const known = await tx.user.findFirst({
      where: { ssoIdentities: { some: { tenantId, subject: person.id } } },
    })
    const user = known ?? (await this.attach(tx, tenantId, person))
    if (user.disabledAt) throw new Refusal('ACCOUNT_DISABLED')
    if (!(await this.directory.isMember(tx, tenantId, user.id))) {
      if (await tx.deactivatedUser.count({ where: { tenantId, userId: user.id } }))
        throw new SsoProblem('validation.sso.deactivated')
      if (!connection.allowsJoining || connection.tenant.suspendedAt)
        throw new SsoProblem('validation.sso.notAMember')
      await this.directory.assertOwns(tx, tenantId, user.email, { usesSso: true })
      await this.directory.join(tx, tenantId, user)
    }
    return {
      ...proofOf(user),
      sso: { tenantId, managesAccount: await this.directory.manages(tx, tenantId, user) },
    }
  }

  /** Only the first sign-in goes by the email address. */
  private async attach(tx: Transaction, tenantId: string, person: Person): Promise<User> {
    await this.directory.assertOwns(tx, tenantId, person.email, { usesSso: true })
    const user = await this.directory.accountAt(tx, tenantId, person)
    const userId = user.id

    // The provider has given a member's email address to someone else.
    const { count: hadOtherId } = await tx.ssoIdentity.deleteMany({ where: { tenantId, userId } })
    if (hadOtherId && (await this.directory.isMember(tx, tenantId, userId)))
      throw new SsoProblem('validation.sso.otherPerson', { email: person.email })
    await tx.ssoIdentity.create({ data: { tenantId, userId, subject: person.id } })
    await emit(tx, 'sso.account_attached', { userId }, { tenantId, origin: { actorId: userId } })
    return user
  }
}
