import { Injectable } from '@nestjs/common'
import type { EmailDomain } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Config } from '#platform/config'
import { lock, SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { asDomain, DnsRecords } from '../domain/domains.ts'

@Injectable()
export class VerifyDomain {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly dns: DnsRecords,
  ) {}

  async run({ tenantId }: Member, id: string): Promise<EmailDomain> {
    const found = asDomain(
      await this.system.client.emailDomain.findUniqueOrThrow({ where: { id, tenantId } }),
    )
    const { domain, record, verifiedAt } = found
    if (verifiedAt) return found
    if (!(await this.isProven(found)))
      throw new Refusal('DOMAIN_NOT_VERIFIED', { values: { name: record.name } })

    return this.system.transaction(async (tx) => {
      await lock(tx, `domain ${domain}`)
      const others = { domain, tenantId: { not: tenantId }, verifiedAt: { not: null } }
      if (await tx.emailDomain.count({ where: { ...others, tenant: { deletedAt: null } } }))
        throw new Refusal('DOMAIN_TAKEN')
      // A closed tenant gives it up, and would not get it back by being restored.
      await tx.emailDomain.updateMany({ where: others, data: { verifiedAt: null } })
      const row = await tx.emailDomain.update({ where: { id }, data: { verifiedAt: new Date() } })
      await emit(tx, 'domain.verified', row, { tenantId })
      return asDomain(row)
    })
  }

  private async isProven({ domain, record }: EmailDomain): Promise<boolean> {
    if (this.config.isLocal && domain.endsWith('.test')) return true
    // Some DNS hosts keep the quotes that were typed around a value.
    return (await this.dns.txt(record.name)).some(
      (value) => value.replace(/["\s]/g, '') === record.value,
    )
  }
}
