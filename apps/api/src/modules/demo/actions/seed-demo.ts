import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { Refusal, StartupError } from '#platform/errors'
import { SeedAccounts } from './seed-accounts.ts'
import { SeedCatalog } from './seed-catalog.ts'
import { SeedRows } from './seed-rows.ts'

/** Safe to run at every start: it never undoes what an admin has changed. */
@Injectable()
export class SeedDemo {
  constructor(
    private readonly config: Config,
    private readonly catalog: SeedCatalog,
    private readonly accounts: SeedAccounts,
    private readonly rows: SeedRows,
  ) {}

  async run(): Promise<void> {
    if (!this.config.isLocal) {
      throw new StartupError(
        'The demo accounts have a public password: seed with APP_ENV=local only.',
      )
    }
    if (this.config.env.STRIPE_SECRET_KEY.includes('_live_')) {
      throw new StartupError(
        'STRIPE_SECRET_KEY is a live key: use a sandbox key with the demo data.',
      )
    }
    await this.seed().catch((error: unknown) => {
      if (!(error instanceof Refusal && error.cause instanceof Error)) throw error
      throw new StartupError(
        `Stripe did not take the demo prices (${error.cause.message}): check STRIPE_SECRET_KEY and the network.`,
      )
    })
    await this.rows.run()
  }

  /** The accounts come last, so a run that was cut short is taken up again. */
  private async seed(): Promise<void> {
    if (await this.accounts.exist()) {
      // After a switch to another Stripe account, which has none of the linked prices.
      await this.catalog.createInStripe(['stripe_missing'])
      return
    }
    await this.catalog.run()
    await this.catalog.createInStripe(['missing', 'stripe_missing'])
    await this.accounts.run()
  }
}
