import { Injectable } from '@nestjs/common'
import type { SsoSetup } from '@repo/contracts'
import { TeamLock, type Member } from '#modules/tenancy'
import { GetGrants } from '#modules/usage'
import { Config } from '#platform/config'
import { Database, SystemDatabase, type Transaction } from '#platform/database'
import { InvalidInput, Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Prisma, type SsoConnection } from '#prisma'
import { SsoProblem } from '../domain/problem.ts'
import { GetSetup } from '../queries/get-setup.ts'

type Provider = Pick<
  SsoConnection,
  | 'protocol'
  | 'issuer'
  | 'signInUrl'
  | 'certificates'
  | 'expiresAt'
  | 'clientId'
  | 'sealedClientSecret'
> & { discovered: object }

/** What connecting a SAML and an OIDC provider share. */
@Injectable()
export class SaveConnection {
  constructor(
    private readonly config: Config,
    private readonly db: Database,
    private readonly system: SystemDatabase,
    private readonly team: TeamLock,
    private readonly grants: GetGrants,
    private readonly setup: GetSetup,
  ) {}

  /** A tenant that has lost the plan can still keep the connection that it has working. */
  present({ tenantId }: Member): Promise<SsoConnection | null> {
    return this.db.readTenant(tenantId, async (tx) => {
      const connection = await tx.ssoConnection.findFirst()
      if (!connection) await this.grants.require(tx, tenantId, 'sso')
      return connection
    })
  }

  async run(actor: Member, provider: Provider): Promise<SsoSetup> {
    const { tenantId } = actor
    const { setup, isAnother } = await this.team.hold(actor, 'sso.manage', async (tx) => {
      const before = await tx.ssoConnection.findFirst({ include: { tenant: true } })
      const isAnother =
        before && (before.issuer !== provider.issuer || before.clientId !== provider.clientId)
      if (isAnother) {
        await this.grants.require(tx, tenantId, 'sso')
        if (before.tenant.requiresSso) throw new Refusal('SSO_IS_REQUIRED')
        await forgetPeople(tx)
      }
      await tx.ssoAttempt.deleteMany({ where: { testerId: { not: null } } })
      await tx.ssoConnection.upsert({
        where: { tenantId },
        create: provider,
        update: { ...provider, hasPassedTest: false, lastTest: Prisma.DbNull },
      })
      await emit(tx, 'sso.connected', provider)
      return { setup: await this.setup.within(tx, tenantId), isAnother }
    })
    if (isAnother) await this.system.client.session.deleteMany({ where: { ssoTenantId: tenantId } })
    return setup
  }

  /** A browser is sent there, and we never call it, so it may be on a private network. */
  assertIsPage(url: string): void {
    const protocol = URL.parse(url)?.protocol
    if (
      (protocol !== 'https:' && !(protocol === 'http:' && this.config.isLocal)) ||
      url.length > 2000 ||
      /\p{Cc}/u.test(url)
    )
      throw new SsoProblem('validation.sso.signInUrl', { url })
  }
}

/** Another provider's ids, or those of another attribute, stand for nobody. */
export async function forgetPeople(tx: Transaction): Promise<void> {
  await tx.ssoIdentity.deleteMany()
  await tx.ssoAttempt.deleteMany()
}

/** Shows what is wrong with a provider's details at the field that they came from. */
export async function blaming<Result>(
  field: string,
  read: () => Promise<Result> | Result,
): Promise<Result> {
  try {
    return await read()
  } catch (error) {
    throw error instanceof SsoProblem ? new InvalidInput(field, error.key, error.values) : error
  }
}
