import { Injectable } from '@nestjs/common'
import type pg from 'pg'
import { Config } from '#platform/config'
import { Log } from '#platform/logging'
import { networkOf } from '#platform/network'
import { currentOrigin } from '#platform/origin'
import { Connection, type Transaction } from './connection.ts'
import { statementName } from './statement-name.ts'
import { withContext } from './transaction-context.ts'

/**
 * The one door to every tenant's rows, and to credentials. No policy narrows a query here, so its
 * `where` must. Lint lists the places that may use it.
 */
@Injectable()
export class SystemDatabase extends Connection {
  constructor(config: Config, log: Log) {
    super(config, log, 'system')
  }

  /** For a single statement. */
  get client(): Transaction {
    return this.prisma
  }

  transaction<Result>(
    work: (tx: Transaction) => Promise<Result>,
    options?: { timeout: number },
  ): Promise<Result> {
    const { tenantId, actorId, ipAddress } = currentOrigin()
    return this.shares.run(tenantId ?? actorId ?? (ipAddress && networkOf(ipAddress)), () =>
      this.prisma.$transaction((tx) => work(withContext(tx, { connection: this })), options),
    )
  }

  /** For SQL that runs on every request: prepared, and without what Prisma adds to each call. */
  async rows<Row extends object>(text: string, values: unknown[]): Promise<Row[]> {
    const name = this.config.env.DATABASE_PREPARED_STATEMENTS ? statementName(text) : undefined
    return (await this.pool.query<Row>({ name, text, values })).rows
  }

  /** For libraries that bring their own SQL. */
  query(text: string, values?: unknown[]): Promise<pg.QueryResult> {
    return this.pool.query(text, values)
  }
}
