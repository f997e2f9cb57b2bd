import { Injectable, type OnApplicationBootstrap } from '@nestjs/common'
import { Config } from '#platform/config'
import { Diagnoses, type Diagnosis, type Finding } from '#platform/doctor'
import { StartupError } from '#platform/errors'
import { SeedAccounts } from './seed-accounts.ts'

/** Stops production from starting on a database that was seeded for the demo. */
@Diagnoses('demo')
@Injectable()
export class RefuseDemoData implements OnApplicationBootstrap, Diagnosis {
  constructor(
    private readonly config: Config,
    private readonly accounts: SeedAccounts,
  ) {}

  async run(): Promise<Finding[]> {
    await this.onApplicationBootstrap()
    return []
  }

  async onApplicationBootstrap(): Promise<void> {
    if (this.config.isLocal || this.config.env.ALLOW_TEST_SETTINGS) return
    if (!(await this.accounts.haveAdmin())) return
    throw new StartupError(
      'The database holds the demo’s platform admin, whose password is public: use an empty database, or set ALLOW_TEST_SETTINGS=true if this is only a test.',
    )
  }
}
