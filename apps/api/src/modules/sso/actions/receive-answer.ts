import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { createToken } from '#platform/crypto'
import { SystemDatabase } from '#platform/database'
import { emit } from '#platform/events'
import { siteLinks } from '#platform/i18n'
import type { SsoAttempt, SsoConnection } from '#prisma'
import { asJson, listed, type Answer } from '../domain/answer.ts'
import { personIn, type Attributes } from '../domain/person.ts'
import { SsoProblem } from '../domain/problem.ts'
import { urlsOf } from '../domain/urls.ts'
import { Oidc } from '../infrastructure/oidc.ts'
import { readSamlResponse } from '../infrastructure/saml.ts'
import { Directory } from './directory.ts'

export interface Arrival {
  tenantId: string
  protocol: 'saml' | 'oidc'
  state: string
  /** The SAMLResponse, or the callback's query. */
  response: string
}

/**
 * A provider's request comes from another site, with no cookie, so it signs nobody in. What it says
 * is kept under a new code, which only the browser that began the attempt can trade for a session.
 */
@Injectable()
export class ReceiveAnswer {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly oidc: Oidc,
    private readonly directory: Directory,
  ) {}

  /** Gives the page to go on to. */
  async run({ tenantId, protocol, state, response }: Arrival): Promise<string> {
    const { APP_URL } = this.config.env
    const { ssoAttempt } = this.system.client
    const code = createToken()
    const [attempt] = await ssoAttempt.updateManyAndReturn({
      where: {
        state,
        tenantId,
        codeHash: null,
        expiresAt: { gt: new Date() },
        connection: { protocol },
      },
      data: { codeHash: code.hash },
      include: { connection: { include: { tenant: true } } },
    })
    // Such as a replay, or a sign-in begun at the provider. That page begins a new one.
    if (!attempt) return `${APP_URL}/auth/sso`

    const answer = await this.read(attempt, attempt.connection, response)
    const site = siteLinks(APP_URL, attempt.locale)
    if (attempt.testerId) {
      await this.noteTest(attempt, attempt.testerId, answer)
      return site.link(`/${attempt.connection.tenant.slug}/sso`)
    }
    await ssoAttempt.updateMany({
      where: { state },
      data: { answer: asJson({ ...answer, attributes: [] }) },
    })
    const query = new URLSearchParams({
      code: code.secret,
      ...(attempt.redirect && { redirect: attempt.redirect }),
    })
    return site.link(`/auth/sso?${query.toString()}`)
  }

  private async read(
    attempt: SsoAttempt,
    connection: SsoConnection,
    response: string,
  ): Promise<Answer> {
    const urls = urlsOf(this.config.env.APP_URL, connection.tenantId)
    const at = new Date().toISOString()
    let attributes: Attributes = {}
    try {
      attributes = await (connection.protocol === 'saml'
        ? readSamlResponse(connection, urls, attempt.state, response)
        : this.oidc.readResponse(connection, urls, attempt, response))
      const person = personIn(attributes, connection)
      if (attempt.testerId)
        await this.directory.assertOwns(this.system.client, connection.tenantId, person.email, {
          usesSso: true,
        })
      return { at, person, attributes: listed(attributes) }
    } catch (error) {
      if (!(error instanceof SsoProblem)) throw error
      return {
        at,
        problem: { key: error.key, values: error.values },
        attributes: listed(attributes),
      }
    }
  }

  private noteTest(
    { state, tenantId }: SsoAttempt,
    actorId: string,
    answer: Answer,
  ): Promise<void> {
    return this.system.transaction(async (tx) => {
      // Saving the connection deletes its tests, which would vouch for what it was before.
      const { count } = await tx.ssoAttempt.deleteMany({ where: { state } })
      if (count === 0) return
      await tx.ssoConnection.update({
        where: { tenantId },
        data: { lastTest: asJson(answer), hasPassedTest: !answer.problem },
      })
      await emit(
        tx,
        answer.problem ? 'sso.test_failed' : 'sso.test_passed',
        {},
        { tenantId, origin: { actorId } },
      )
    })
  }
}
