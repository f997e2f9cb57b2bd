import { setTimeout as sleep } from 'node:timers/promises'
import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'
import { Diagnoses, ok, wrong, type Diagnosis, type Finding } from '#platform/doctor'

// pg-boss lists every process, and learns from its first heartbeat whether it takes jobs.
const PROCESSES = `
  SELECT count(*) FILTER (WHERE workers <> '[]')::int AS workers,
         count(*) FILTER (WHERE heartbeat_on = started_on)::int AS starting
  FROM pgboss.instance
  WHERE stopped_on IS NULL AND heartbeat_on > now() - heartbeat_seconds * interval '2 seconds'`

@Diagnoses('worker')
@Injectable()
export class DiagnoseWorker implements Diagnosis {
  constructor(private readonly system: SystemDatabase) {}

  async run(): Promise<Finding[]> {
    const workers = await this.countWorkers()
    return [
      workers > 0
        ? ok(`Workers running: ${workers}.`)
        : wrong(
            'No worker is running, so no mail or webhook is processed: start the worker command, or serve --with-worker.',
          ),
    ]
  }

  private async countWorkers(): Promise<number> {
    for (;;) {
      const [row] = await this.system.rows<{ workers: number; starting: number }>(PROCESSES, [])
      if (!row?.starting || row.workers > 0) return row?.workers ?? 0
      await sleep(500)
    }
  }
}
