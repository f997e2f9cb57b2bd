import { Injectable } from '@nestjs/common'
import type { AddEmailDomainData, EmailDomain, UpdateEmailDomainData } from '@repo/contracts'
import { TeamLock, type Member } from '#modules/tenancy'
import { createToken } from '#platform/crypto'
import type { Transaction } from '#platform/database'
import { InvalidInput, Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { asDomain, readDomain } from '../domain/domains.ts'

const MAX_DOMAINS = 50

@Injectable()
export class ManageDomains {
  constructor(private readonly team: TeamLock) {}

  add(actor: Member, data: AddEmailDomainData): Promise<EmailDomain> {
    return this.team.hold(actor, 'sso.manage', async (tx) => {
      const domain = readDomain(data.domain)
      const others = await tx.emailDomain.findMany()
      if (others.some((other) => other.domain === domain))
        throw new InvalidInput('domain', 'validation.repeated')
      if (others.length >= MAX_DOMAINS)
        throw new Refusal('TOO_MANY_DOMAINS', { values: { max: MAX_DOMAINS } })
      const row = await tx.emailDomain.create({ data: { domain, token: createToken().secret } })
      await emit(tx, 'domain.added', row)
      return asDomain(row)
    })
  }

  update(actor: Member, id: string, data: UpdateEmailDomainData): Promise<EmailDomain> {
    return this.team.hold(actor, 'sso.manage', async (tx) => {
      const row = await tx.emailDomain.update({ where: { id }, data })
      await assertCanStillSignIn(tx)
      await emit(tx, 'domain.updated', row)
      return asDomain(row)
    })
  }

  remove(actor: Member, id: string): Promise<void> {
    return this.team.hold(actor, 'sso.manage', async (tx) => {
      const row = await tx.emailDomain.delete({ where: { id } })
      await assertCanStillSignIn(tx)
      await emit(tx, 'domain.removed', row)
    })
  }
}

async function assertCanStillSignIn(tx: Transaction): Promise<void> {
  const where = {
    requiresSso: true,
    emailDomains: { none: { usesSso: true, verifiedAt: { not: null } } },
  }
  if (await tx.tenant.count({ where })) throw new Refusal('SSO_IS_REQUIRED')
}
