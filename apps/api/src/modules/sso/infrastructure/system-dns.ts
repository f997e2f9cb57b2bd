import { Resolver } from 'node:dns/promises'
import { DnsRecords } from '../domain/domains.ts'

export class SystemDns extends DnsRecords {
  private readonly resolver = new Resolver({ timeout: 2000, tries: 2 })

  async txt(name: string): Promise<string[]> {
    const records = await this.resolver.resolveTxt(name).catch(() => [])
    return records.map((parts) => parts.join(''))
  }
}
