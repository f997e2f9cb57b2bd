import { PassThrough } from 'node:stream'
import { Injectable, type OnModuleDestroy } from '@nestjs/common'
import type { StreamedChange } from '@repo/contracts'
import type { SignedInUser } from '#modules/identity'
import { Log } from '#platform/logging'
import { ReadChanges, type Change, type Hearing } from '../queries/read-changes.ts'

const POLL_MS = 400
/** Every stream's session is checked once in so many polls, and also before it is told anything. */
const CHECK_EVERY = 4
/** About 20 seconds. nginx cuts a stream that is silent for 60. */
const PING_EVERY = 48
const MAX_PER_SESSION = 20

interface Stream {
  sessionId: string
  hearing: Hearing
  output: PassThrough
}

/** This replica's open event streams. One poll serves them all, and only while there are any. */
@Injectable()
export class Streams implements OnModuleDestroy {
  private readonly all = new Set<Stream>()
  private snapshot?: string
  private timer?: NodeJS.Timeout

  constructor(
    private readonly read: ReadChanges,
    private readonly log: Log,
  ) {}

  async open({ sessionId }: SignedInUser): Promise<PassThrough> {
    const start = this.snapshot ?? (await this.read.since(undefined)).snapshot
    const hearing =
      (await this.read.hearingOf([sessionId])).get(sessionId) ?? new Map<string, Set<string>>()
    this.snapshot ??= start

    const others = [...this.all].filter((one) => one.sessionId === sessionId)
    if (others.length >= MAX_PER_SESSION) this.end(others[0])
    const stream = { sessionId, hearing, output: new PassThrough() }
    this.all.add(stream)
    stream.output.on('close', () => this.all.delete(stream)).write(': open\n\n')
    if (!this.timer) this.pollLater(1)
    return stream.output
  }

  onModuleDestroy(): void {
    clearTimeout(this.timer)
    for (const stream of this.all) stream.output.destroy()
  }

  private pollLater(round: number): void {
    const next = () => {
      if (this.all.size > 0) this.pollLater(round + 1)
      else this.timer = this.snapshot = undefined
    }
    this.timer = setTimeout(() => {
      // The snapshot stays, so what was missed is sent once the database is back.
      void this.poll(round)
        .catch((err: unknown) => this.log.warn({ err }, 'Changes could not be read'))
        .finally(next)
    }, POLL_MS).unref()
  }

  private async poll(round: number): Promise<void> {
    if (round % PING_EVERY === 0) for (const stream of this.all) this.write(stream, ': ping\n\n')
    const { snapshot, changes } = await this.read.since(this.snapshot)
    const byTenant = Map.groupBy(changes, ({ tenantId }) => tenantId)
    const concerned = [...this.all].filter(
      ({ hearing }) =>
        round % CHECK_EVERY === 0 || [...hearing.keys()].some((id) => byTenant.has(id)),
    )
    const fresh =
      concerned.length > 0
        ? await this.read.hearingOf(concerned.map(({ sessionId }) => sessionId))
        : undefined
    this.snapshot = snapshot

    for (const stream of concerned) {
      const hearing = fresh?.get(stream.sessionId)
      if (hearing && [...stream.hearing.keys()].every((id) => hearing.has(id)))
        this.tell(stream, hearing, byTenant)
      else this.end(stream)
    }
  }

  private tell(stream: Stream, hearing: Hearing, byTenant: Map<string, Change[]>): void {
    stream.hearing = hearing
    for (const [tenantId, audiences] of hearing) {
      const heard = byTenant.get(tenantId)?.filter(({ audience }) => audiences.has(audience))
      for (const topic of new Set(heard?.map((change) => change.topic))) {
        const data = JSON.stringify({ tenant_id: tenantId, topic } satisfies StreamedChange)
        this.write(stream, `event: change\ndata: ${data}\n\n`)
      }
    }
  }

  /** A reader that has stopped reading is dropped, and catches up when it reconnects. */
  private write({ output }: Stream, text: string): void {
    if (output.writable && !output.write(text)) output.destroy()
  }

  private end(stream: Stream | undefined): void {
    if (stream && this.all.delete(stream)) stream.output.end()
  }
}
