import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { SystemDatabase } from '#platform/database'
import { Handles } from '#platform/jobs'
import { pruneBillingEvents } from '../dto/jobs.ts'

/** Small enough that no statement holds its locks for long. */
const BATCH = 5000

@Handles(pruneBillingEvents)
@Injectable()
export class PruneBillingEvents {
  constructor(
    private readonly system: SystemDatabase,
    private readonly config: Config,
  ) {}

  async run(): Promise<void> {
    const { STRIPE_EVENT_RETENTION_DAYS: stripeDays, USAGE_EVENT_RETENTION_DAYS: usageDays } =
      this.config.env
    if (stripeDays) while ((await this.pruneStripeEvents(stripeDays)) === BATCH);
    if (usageDays) while ((await this.pruneUsageEvents(usageDays)) === BATCH);
  }

  private pruneStripeEvents(days: number): Promise<number> {
    return this.system.client.$executeRaw`
      DELETE FROM stripe_events WHERE id IN (
        SELECT id FROM stripe_events
        WHERE outcome IN ('processed', 'ignored') AND received_at < now() - make_interval(days => ${days})
        LIMIT ${BATCH}
      )`
  }

  /** A quota counts the events of its current period, and a billable event waits for its invoice. */
  private pruneUsageEvents(days: number): Promise<number> {
    return this.system.client.$executeRaw`
      DELETE FROM usage_events WHERE id IN (
        SELECT id FROM usage_events event
        WHERE CASE WHEN is_billable THEN settled_at ELSE occurred_at END < now() - make_interval(days => ${days})
          AND NOT EXISTS (
            SELECT FROM subscriptions
            WHERE tenant_id = event.tenant_id AND ended_at IS NULL AND current_period_start <= event.occurred_at
          )
        LIMIT ${BATCH}
      )`
  }
}
