import { AsyncLocalStorage } from 'node:async_hooks'
import { Semaphores } from '#platform/concurrency'

const SHARE = 0.4

/** Keeps one tenant or caller from holding most of a pool. Their other transactions wait with no connection. */
export class PoolShares {
  private readonly semaphores: Semaphores
  private readonly holder = new AsyncLocalStorage<string>()

  constructor(poolSize: number, maxWaitMs: number) {
    this.semaphores = new Semaphores(Math.max(1, Math.floor(poolSize * SHARE)), maxWaitMs)
  }

  run<Result>(key: string | undefined, work: () => Promise<Result>): Promise<Result> {
    // A transaction inside another of the same holder would be waiting for itself.
    if (key === undefined || this.holder.getStore() === key) return work()
    return this.semaphores.run(key, () => this.holder.run(key, work))
  }
}
