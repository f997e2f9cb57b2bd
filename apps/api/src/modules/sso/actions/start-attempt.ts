import { Injectable } from '@nestjs/common'
import type { StartSsoSignInData } from '@repo/contracts'
import { inMinutes } from '#modules/identity'
import type { Member } from '#modules/tenancy'
import { Config } from '#platform/config'
import { createToken } from '#platform/crypto'
import { SystemDatabase } from '#platform/database'
import { InvalidInput, Refusal } from '#platform/errors'
import { Locales } from '#platform/i18n'
import type { SsoConnection } from '#prisma'
import { domainOf } from '../domain/domains.ts'
import { urlsOf } from '../domain/urls.ts'
import { Oidc } from '../infrastructure/oidc.ts'
import { samlRequestUrl } from '../infrastructure/saml.ts'

export const ATTEMPT_MINUTES = 15

@Injectable()
export class StartAttempt {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly locales: Locales,
    private readonly oidc: Oidc,
  ) {}

  async signIn({ email, redirect }: StartSsoSignInData): Promise<{ url: string; state: string }> {
    const domain = domainOf(email)
    const connection = await this.system.client.ssoConnection.findFirst({
      where: {
        tenant: {
          deletedAt: null,
          emailDomains: { some: { domain, usesSso: true, verifiedAt: { not: null } } },
        },
      },
    })
    if (!connection) throw new InvalidInput('email', 'validation.sso.noConnection', { domain })
    return this.start(connection, { redirect }, email)
  }

  async test({ tenantId, userId }: Member): Promise<{ url: string }> {
    const connection = await this.system.client.ssoConnection.findUnique({ where: { tenantId } })
    if (!connection) throw new Refusal('SSO_NOT_SET_UP')
    return this.start(connection, { testerId: userId })
  }

  private async start(
    connection: SsoConnection,
    purpose: { redirect?: string | null; testerId?: string },
    email?: string,
  ) {
    const { tenantId, protocol } = connection
    const attempt = await this.system.client.ssoAttempt.create({
      data: {
        ...purpose,
        tenantId,
        // An XML ID cannot begin with a digit, and RelayState has 80 bytes.
        state: `_${createToken().hash}`,
        nonce: createToken().secret,
        codeVerifier: createToken().secret,
        locale: this.locales.current,
        expiresAt: inMinutes(ATTEMPT_MINUTES),
      },
    })
    const urls = urlsOf(this.config.env.APP_URL, tenantId)
    const url = await (protocol === 'saml'
      ? samlRequestUrl(connection, urls, attempt.state)
      : this.oidc.requestUrl(connection, urls, attempt, email))
    return { url, state: attempt.state }
  }
}
