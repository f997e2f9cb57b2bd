import { Refusal } from '#platform/errors'

interface Line {
  running: number
  waiting: Set<() => void>
}

/** Within this process, lets only so many run at once under each key. The rest wait in order. */
export class Semaphores {
  private readonly lines = new Map<string, Line>()

  constructor(
    private readonly size: number,
    private readonly maxWaitMs: number,
  ) {}

  async run<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    const line = this.lines.get(key) ?? { running: 0, waiting: new Set() }
    this.lines.set(key, line)
    if (line.running < this.size) line.running++
    else await this.wait(line)

    try {
      return await work()
    } finally {
      const [next] = line.waiting
      if (next) next()
      else if (--line.running === 0) this.lines.delete(key)
    }
  }

  private wait({ waiting }: Line): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        waiting.delete(admit)
        reject(new Refusal('SERVICE_UNAVAILABLE', { retryAfterSeconds: 1 }))
      }, this.maxWaitMs)

      function admit() {
        clearTimeout(timer)
        waiting.delete(admit)
        resolve()
      }
      waiting.add(admit)
    })
  }
}
