import { X509Certificate } from 'node:crypto'
import { Injectable } from '@nestjs/common'
import { ssoConnection, type EmailDomain, type SsoSetup } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Config } from '#platform/config'
import { Database, type Transaction } from '#platform/database'
import { Locales, Translator } from '#platform/i18n'
import { isLoopback } from '#platform/network'
import type { Answer } from '../domain/answer.ts'
import { asDomain } from '../domain/domains.ts'
import { urlsOf } from '../domain/urls.ts'

@Injectable()
export class GetSetup {
  constructor(
    private readonly config: Config,
    private readonly db: Database,
    private readonly locales: Locales,
    private readonly translator: Translator,
  ) {}

  run({ tenantId }: Member): Promise<SsoSetup> {
    return this.db.readTenant(tenantId, (tx) => this.within(tx, tenantId))
  }

  domains({ tenantId }: Member): Promise<EmailDomain[]> {
    return this.db.readTenant(tenantId, async (tx) =>
      (await tx.emailDomain.findMany({ orderBy: { id: 'asc' } })).map(asDomain),
    )
  }

  async within(tx: Transaction, tenantId: string): Promise<SsoSetup> {
    const rest = {
      ...urlsOf(this.config.env.APP_URL, tenantId),
      localProvider: this.localProvider(),
    }
    const row = await tx.ssoConnection.findUnique({
      where: { tenantId },
      include: { tenant: true },
    })
    if (!row) return { ...rest, connection: null }

    const connection = {
      ...row,
      protocol: ssoConnection.shape.protocol.parse(row.protocol),
      certificates: row.certificates.map((pem) => {
        const { subject, validToDate } = new X509Certificate(pem) as Partial<X509Certificate>
        return {
          pem,
          subject: subject?.replaceAll('\n', ', ') ?? '',
          expiresAt: validToDate ?? new Date(),
        }
      }),
      defaultRoleId:
        row.defaultRoleId ??
        (await tx.role.findFirstOrThrow({ where: { tenantId, builtIn: 'member' } })).id,
      isRequired: row.tenant.requiresSso,
      lastTest: row.lastTest ? this.word(row.lastTest as unknown as Answer) : null,
    }
    return { ...rest, connection }
  }

  private word({ at, problem, person = null, attributes }: Answer) {
    const worded = problem
      ? this.translator.translate(this.locales.current, problem.key, problem.values)
      : null
    return { testedAt: new Date(at), problem: worded, person, attributes }
  }

  private localProvider(): SsoSetup['localProvider'] {
    const {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: clientId = '',
      OIDC_CLIENT_SECRET: clientSecret = '',
    } = this.config.env
    return this.config.isLocal && issuer && isLoopback(new URL(issuer).hostname)
      ? { issuer, clientId, clientSecret }
      : null
  }
}
