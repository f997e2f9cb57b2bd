import { AsyncLocalStorage } from 'node:async_hooks'
import pg from 'pg'
import { SearchingClient } from './searching-client.ts'

export interface Opening {
  tenantId: string
  isReadOnly: boolean
}

const opening = new AsyncLocalStorage<Opening | undefined>()

/** Names the tenant of any transaction that `work` begins. */
export function beginningAs<Result>(as: Opening | undefined, work: () => Result): Result {
  return opening.run(as, work)
}

/**
 * Names a transaction's tenant at no cost in round trips. It goes along with Prisma's BEGIN. A read
 * goes further: each statement leaves in one packet, between a BEGIN and a COMMIT of its own.
 */
export class TenantClient extends SearchingClient {
  private readingAs: string | undefined

  constructor(config?: pg.ClientConfig) {
    super({ ...config, pipeline: true })
  }

  // No one signature covers all of the method's overloads.
  override query(statement: unknown, ...rest: unknown[]): never {
    return this.route(statement as pg.QueryConfig, rest) as never
  }

  forgetTenant(): void {
    this.readingAs = undefined
  }

  private route(statement: pg.QueryConfig, rest: unknown[]): Promise<unknown> {
    if (this.readingAs !== undefined) {
      const isEnd = statement.text === 'COMMIT' || statement.text === 'ROLLBACK'
      return isEnd ? Promise.resolve({}) : this.read(this.readingAs, statement)
    }
    const as = statement.text === 'BEGIN' && opening.getStore()
    if (!as) return this.send(statement, ...rest)
    if (!as.isReadOnly) return this.send({ text: `BEGIN; ${setTenant(as.tenantId)}` })
    this.readingAs = as.tenantId
    return Promise.resolve({})
  }

  private async read(tenantId: string, statement: pg.QueryConfig): Promise<unknown> {
    this.connection.stream.cork()
    const sent = [
      this.send({ text: `BEGIN READ ONLY; ${setTenant(tenantId)}` }),
      this.send(statement),
      this.send({ text: 'COMMIT' }),
    ]
    this.connection.stream.uncork()
    // Also after an error, the connection is handed back only once its transaction has ended.
    await Promise.allSettled(sent)
    return (await Promise.all(sent))[1]
  }

  private send(...given: unknown[]): Promise<unknown> {
    return (super.query as (...given: unknown[]) => Promise<unknown>).apply(this, given)
  }
}

function setTenant(tenantId: string): string {
  return `SET LOCAL app.tenant_id = ${pg.escapeLiteral(tenantId)}`
}
