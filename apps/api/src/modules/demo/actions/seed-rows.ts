import { Injectable } from '@nestjs/common'
import { DiscoveryService } from '@nestjs/core'
import { AddsToDemo, type DemoPart } from '#modules/catalog'
import { Config } from '#platform/config'
import { SystemDatabase } from '#platform/database'
import { Log } from '#platform/logging'
import { withOrigin } from '#platform/origin'
import { ownerOf } from '../infrastructure/demo-owner.ts'
import { SeedAccounts } from './seed-accounts.ts'
import { SeedCatalog } from './seed-catalog.ts'

const ROWS = 6

/** Adds the rows of each feature that has had none, as the audit log tells, through its own action. */
@Injectable()
export class SeedRows {
  constructor(
    private readonly config: Config,
    private readonly log: Log,
    private readonly system: SystemDatabase,
    private readonly discovery: DiscoveryService,
    private readonly accounts: SeedAccounts,
    private readonly catalog: SeedCatalog,
  ) {}

  async run(): Promise<void> {
    const tenant = await this.accounts.findTenant()
    if (!tenant) return
    const owner = ownerOf(tenant, this.config.env.APP_LOCALE)
    const parts = this.discovery
      .getProviders({ metadataKey: AddsToDemo.KEY })
      .map(({ instance }) => instance as DemoPart)
    const started = new Set<string>()

    const idsOf = async (about: string) => {
      const part = parts.find(({ rows }) => rows?.about === about)
      if (part && !started.has(about) && (await this.createdIds(tenant.id, about)).length === 0) {
        started.add(about)
        await this.catalog.add(part.features ?? [])
        for (let n = 1; n <= ROWS; n++) await part.rows?.add(owner, n, (other) => pick(other, n))
      }
      return this.createdIds(tenant.id, about)
    }
    async function pick(about: string, n: number): Promise<string> {
      // Among the last three, so that some have several.
      const ids = (await idsOf(about)).slice(-3)
      const id = ids[n % ids.length]
      if (!id) throw new Error(`There is no ${about} to refer to.`)
      return id
    }

    for (const { rows } of parts) {
      if (!rows) continue
      await withOrigin({ actorId: owner.userId }, () => idsOf(rows.about)).catch((err: unknown) => {
        this.log.warn({ err }, `The demo has no rows of ${rows.about}`)
      })
    }
  }

  private async createdIds(tenantId: string, about: string): Promise<string[]> {
    const entries = await this.system.client.auditEntry.findMany({
      where: { tenantId, action: `${about}.created` },
      orderBy: { id: 'asc' },
      take: ROWS,
    })
    return entries.flatMap(({ targetId }) => targetId ?? [])
  }
}
