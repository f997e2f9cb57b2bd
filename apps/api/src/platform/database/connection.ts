import type { OnApplicationShutdown, OnModuleInit } from '@nestjs/common'
import { PrismaPg } from '@prisma/adapter-pg'
import pg from 'pg'
import type { Config } from '#platform/config'
import type { Log } from '#platform/logging'
import { PrismaClient, type Prisma } from '#prisma'
import { cannotConnect } from './cannot-connect.ts'
import { PoolShares } from './pool-shares.ts'
import { databaseUrl } from './roles.ts'
import { SearchingClient } from './searching-client.ts'
import { statementName } from './statement-name.ts'
import { TenantClient } from './tenant-client.ts'
import { withContext } from './transaction-context.ts'

export type Transaction = Prisma.TransactionClient

const WAIT_FOR_CONNECTION_MS = 10_000
// A new connection has to plan every statement again. Shorter than clouds keep a silent one open.
const KEEP_IDLE_MS = 180_000

/** A pool of connections as one role, with Prisma on top. */
export class Connection implements OnModuleInit, OnApplicationShutdown {
  protected readonly pool: pg.Pool
  protected readonly prisma: PrismaClient
  protected readonly shares: PoolShares

  constructor(
    protected readonly config: Config,
    log: Log,
    private readonly role: 'tenant' | 'system',
  ) {
    this.pool = new pg.Pool({
      connectionString: databaseUrl(config, role),
      Client: role === 'tenant' ? TenantClient : SearchingClient,
      max: config.env.DATABASE_POOL_SIZE,
      connectionTimeoutMillis: WAIT_FOR_CONNECTION_MS,
      idleTimeoutMillis: KEEP_IDLE_MS,
    })
    this.shares = new PoolShares(config.env.DATABASE_POOL_SIZE, WAIT_FOR_CONNECTION_MS)
    this.pool.on('error', (err) => {
      log.warn({ err }, 'An idle database connection was lost')
    })
    // While the pool hands a connection over, nobody else listens, and an unheard error ends the
    // process. Whoever has the connection learns of the loss from its next query.
    this.pool.on('connect', (client) => client.on('error', () => {}))
    this.prisma = new PrismaClient({
      adapter: new PrismaPg(this.pool, {
        statementNameGenerator: config.env.DATABASE_PREPARED_STATEMENTS
          ? ({ sql }) => statementName(sql)
          : undefined,
      }),
      // Otherwise each query captures a stack trace, to quote the source if it fails.
      errorFormat: 'minimal',
      transactionOptions: { maxWait: WAIT_FOR_CONNECTION_MS, timeout: 15_000 },
    })
    withContext(this.prisma, { connection: this })
  }

  async onModuleInit(): Promise<void> {
    await this.ping().catch((error: unknown) => {
      throw cannotConnect(this.config, this.role, error)
    })
  }

  async onApplicationShutdown(): Promise<void> {
    await this.prisma.$disconnect()
    await this.pool.end()
  }

  async ping(): Promise<void> {
    await this.pool.query('SELECT 1')
  }
}
