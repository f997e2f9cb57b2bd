import { setTimeout as sleep } from 'node:timers/promises'
import type { JobResult, PgBoss } from 'pg-boss'
import type { Log } from '#platform/logging'

const IDLE_MS = 500
/** Lets a few jobs finish, so that one statement completes and one replaces them all. */
const GATHER_MS = 20

/** pg-boss's own workers take a batch and wait for all of it. This one fills each place as it comes free. */
export class Pump {
  private readonly running = new Set<Promise<unknown>>()
  private readonly finished: JobResult[] = []
  private isStopping = false
  private loop?: Promise<void>

  constructor(
    private readonly boss: PgBoss,
    private readonly log: Log,
    private readonly name: string,
    private readonly limits: { total: number; perGroup: number },
    private readonly run: (id: string, data: unknown) => Promise<JobResult>,
  ) {}

  start(): this {
    this.loop = this.pump()
    return this
  }

  async stop(): Promise<void> {
    this.isStopping = true
    await this.loop
    await Promise.all(this.running)
    // What cannot be settled is retried, as if this worker had died.
    await this.settle().catch(() => undefined)
  }

  private async pump(): Promise<void> {
    while (!this.isStopping) {
      const started = await this.turn().catch((err: unknown) => {
        this.log.error({ err }, 'The job queue failed')
        return 0
      })
      await sleep(GATHER_MS)
      for (
        let waited = 0;
        started === 0 && waited < IDLE_MS && this.isIdle();
        waited += 5 * GATHER_MS
      )
        await sleep(5 * GATHER_MS)
    }
  }

  private isIdle(): boolean {
    return this.finished.length === 0 && !this.isStopping
  }

  private async turn(): Promise<number> {
    await this.settle()
    const batchSize = this.limits.total - this.running.size
    if (batchSize === 0) return 0
    const jobs = await this.boss.fetch(this.name, {
      batchSize,
      groupConcurrency: this.limits.perGroup,
    })
    for (const { id, data } of jobs) {
      const job: Promise<unknown> = this.run(id, data).then((result) => {
        this.running.delete(job)
        this.finished.push(result)
      })
      this.running.add(job)
    }
    return jobs.length
  }

  private async settle(): Promise<void> {
    const results = this.finished.splice(0)
    const completed = results.flatMap(({ id, status }) => (status === 'completed' ? id : []))
    if (completed.length > 0) await this.boss.complete(this.name, completed)
    for (const { id, status, output } of results) {
      if (status !== 'completed') await this.boss.fail(this.name, id, output as object)
    }
  }
}
