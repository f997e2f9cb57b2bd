import { Injectable } from '@nestjs/common'
import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common'
import { DiscoveryService } from '@nestjs/core'
import { fromPrisma, PgBoss, type JobResult } from 'pg-boss'
import type * as z from 'zod'
import { Config } from '#platform/config'
import { refuseNewerQueue, SystemDatabase, type Transaction } from '#platform/database'
import { StartupError } from '#platform/errors'
import { HearsEvents, type DomainEvent, type EventListener } from '#platform/events'
import { Log } from '#platform/logging'
import { hastenFailedJob } from './failed-jobs.ts'
import { Handles, type Job, type JobHandler, type TenantEvent } from './job.ts'
import { Pump } from './pump.ts'

/** From a second apart to ten minutes apart, for about three days. */
const RETRIES = { retryLimit: 450, retryDelay: 1, retryBackoff: true, retryDelayMax: 600 }

/**
 * A worker vouches for its running jobs every few seconds. One that is silent for longer has died,
 * and its jobs are retried: without this they would wait a quarter of an hour.
 */
const HEARTBEAT = { everySeconds: 5, deadAfterSeconds: 20, checkEverySeconds: 10 }

const QUEUE = { ...RETRIES, heartbeatSeconds: HEARTBEAT.deadAfterSeconds }

@HearsEvents()
@Injectable()
export class Jobs implements EventListener, OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly boss: PgBoss
  private readonly pumps: Pump[] = []
  private found?: { job: Job; handler: JobHandler }[]

  constructor(
    private readonly system: SystemDatabase,
    private readonly config: Config,
    private readonly discovery: DiscoveryService,
    private readonly log: Log,
  ) {
    this.boss = new PgBoss({
      db: { executeSql: (text, values) => system.query(text, values) },
      // Only the owner may change tables and indexes, and it does so in db:migrate.
      migrate: false,
      reindex: false,
      openTelemetry: {
        enabled: Boolean(config.env.OTEL_EXPORTER_OTLP_ENDPOINT),
        propagateContext: true,
      },
      superviseIntervalSeconds: HEARTBEAT.checkEverySeconds,
      // How the doctor learns that a worker is running.
      instanceHeartbeatSeconds: HEARTBEAT.checkEverySeconds,
      monitorIntervalSeconds: HEARTBEAT.checkEverySeconds,
    })
    this.boss.on('error', (err) => {
      log.error({ err }, 'The job queue failed')
    })
  }

  /** The job exists only if `tx` commits. */
  async enqueue<Schema extends z.ZodType<object>>(
    tx: Transaction,
    job: Job<Schema>,
    data: z.input<Schema> & object,
    { delaySeconds = job.delaySeconds?.(this.config.env) } = {},
  ): Promise<void> {
    const group = job.concurrency && { id: job.concurrency.group(data) }
    await this.boss.insert(job.name, [{ data, startAfter: delaySeconds, group }], {
      db: fromPrisma(tx),
    })
  }

  async hear(
    tx: Transaction,
    { name, tenantId, origin, payload, changed }: DomainEvent,
  ): Promise<void> {
    for (const { job } of this.handlers()) {
      if (
        !job.on?.some((on) => (typeof on === 'string' ? on === name : on.standsFor?.includes(name)))
      )
        continue
      const whole = { name, tenantId, actorId: origin.actorId ?? null, payload, changed }
      await this.enqueue(tx, job, job.kind === 'listener' ? whole : { tenantId })
    }
  }

  /** Enqueues every job that runs `on` this very object. `emit` also reaches the other listeners. */
  async publish(tx: Transaction, event: TenantEvent, tenantId: string): Promise<void> {
    const isIt = (on: string | TenantEvent) =>
      on === event || event.standsFor?.some((name) => name === on)
    for (const { job } of this.handlers()) {
      if (job.kind !== 'listener' && job.on?.some(isIt)) await this.enqueue(tx, job, { tenantId })
    }
  }

  /** Takes a system transaction. Gives the job's name, unless no failed job has this id. */
  async retry(tx: Transaction, id: string): Promise<string | undefined> {
    const name = await hastenFailedJob(tx, id)
    // Gives one more attempt to a job that has used them all, and leaves any other as it is.
    if (name) await this.boss.retry(name, id, { db: fromPrisma(tx) })
    return name
  }

  /** For a worker: runs what is due now, without waiting to poll. Gives how many jobs that was. */
  async drain(name?: string): Promise<number> {
    // A pump needs no prompting.
    if (this.handlers().some(({ job }) => job.name === name && job.concurrency)) return 0
    return (await (name ? this.boss.drain(name) : this.boss.drain())).processed
  }

  /** Makes this process a worker. */
  async work(): Promise<void> {
    for (const { job, handler } of this.handlers()) {
      // Creating a queue that exists leaves it with the options of an earlier release.
      await this.boss.updateQueue(job.name, QUEUE)
      // A time that falls in an outage is made up for afterwards.
      if (job.cron) await this.boss.schedule(job.name, job.cron, {}, { missed: 'once' })
      if (job.concurrency) {
        const run = (id: string, data: unknown) => this.run(job, handler, id, data)
        this.pumps.push(new Pump(this.boss, this.log, job.name, job.concurrency, run).start())
        continue
      }
      await this.boss.work(
        job.name,
        {
          pollingIntervalSeconds: job.cron ? 30 : 0.5,
          // A job may hold a connection while Stripe answers, and requests need the rest.
          batchSize: 4,
          burstWhenBatchFull: true,
          perJobResults: true,
          heartbeatRefreshSeconds: HEARTBEAT.everySeconds,
        },
        (batch) => Promise.all(batch.map(({ id, data }) => this.run(job, handler, id, data))),
      )
    }
    this.log.info({}, 'Waiting for jobs')
  }

  async onApplicationBootstrap(): Promise<void> {
    await this.boss.start().catch(async (error: unknown) => {
      // pg-boss asks for a migration even when its tables are too new.
      await refuseNewerQueue(this.system)
      throw new StartupError(
        `The job queue is not ready (${(error as Error).message}): run the db:migrate command.`,
      )
    })
    for (const { job } of this.handlers()) await this.boss.createQueue(job.name, QUEUE)
  }

  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all(this.pumps.splice(0).map((pump) => pump.stop()))
    await this.boss.stop({ timeout: 20_000 })
  }

  private async run(job: Job, handler: JobHandler, id: string, data: unknown): Promise<JobResult> {
    try {
      const isSchedule = job.kind === 'perTenant' && !('tenantId' in (data as object))
      await (isSchedule ? this.enqueueForTenants(job) : handler.run(job.data.parse(data)))
      this.log.info({ job: job.name, job_id: id }, 'Job done')
      return { id, status: 'completed' }
    } catch (err) {
      this.log.error({ job: job.name, job_id: id, err }, 'Job failed')
      // The message alone: an error's other properties may hold secrets.
      return { id, status: 'failed', output: { message: String(err) } }
    }
  }

  /** Each job has a queue and a worker loop of its own, so however many these are, no other job waits. */
  private enqueueForTenants(job: Job): Promise<void> {
    return this.system.transaction(
      async (tx) => {
        const tenants = await tx.tenant.findMany({
          where: { deletedAt: null, suspendedAt: null },
          select: { id: true },
        })
        const all = tenants.map(({ id }) => ({ data: { tenantId: id } }))
        while (all.length > 0)
          await this.boss.insert(job.name, all.splice(0, 1000), { db: fromPrisma(tx) })
      },
      { timeout: 120_000 },
    )
  }

  private handlers(): { job: Job; handler: JobHandler }[] {
    return (this.found ??= this.discovery
      .getProviders({ metadataKey: Handles.KEY })
      .flatMap((provider) => {
        const job = this.discovery.getMetadataByDecorator(Handles, provider)
        return job ? [{ job, handler: provider.instance as JobHandler }] : []
      }))
  }
}
