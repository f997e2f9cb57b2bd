import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { Log } from '#platform/logging'
import { assertConfined } from './confinement.ts'
import { Connection, type Transaction } from './connection.ts'
import { beginningAs, type Opening, type TenantClient } from './tenant-client.ts'
import { withContext } from './transaction-context.ts'

/** The database as the tenant role, which row-level security confines to one tenant at a time. */
@Injectable()
export class Database extends Connection {
  constructor(config: Config, log: Log) {
    super(config, log, 'tenant')
    this.pool.on('release', (_, client) => (client as unknown as TenantClient).forgetTenant())
  }

  /** One transaction that sees this tenant's rows alone. The tenant is forgotten when it ends. */
  forTenant<Result>(
    tenantId: string,
    work: (tx: Transaction) => Promise<Result>,
    options?: { timeout: number },
  ): Promise<Result> {
    return this.open({ tenantId, isReadOnly: false }, work, options)
  }

  /** The same for a query, and faster. It cannot write, and no lock outlasts its statement. */
  readTenant<Result>(
    tenantId: string,
    work: (tx: Transaction) => Promise<Result>,
  ): Promise<Result> {
    return this.open({ tenantId, isReadOnly: true }, work)
  }

  /** For what belongs to no tenant, such as the catalog. Every tenant's table looks empty from here. */
  get shared(): Transaction {
    return this.prisma
  }

  override async onModuleInit(): Promise<void> {
    await super.onModuleInit()
    await assertConfined(this.pool, this.config, 'tenant')
  }

  private open<Result>(
    as: Opening,
    work: (tx: Transaction) => Promise<Result>,
    options?: { timeout: number },
  ): Promise<Result> {
    const context = { connection: this, tenantId: as.tenantId }
    return this.shares.run(as.tenantId, () =>
      beginningAs(as, () =>
        this.prisma.$transaction(
          (tx) => beginningAs(undefined, () => work(withContext(tx, context))),
          options,
        ),
      ),
    )
  }
}
