import { Injectable, type OnApplicationBootstrap } from '@nestjs/common'
import { Config } from '#platform/config'
import { assertConfined } from './confinement.ts'
import { SystemDatabase } from './system-database.ts'

/** The system role sees every row through a policy. With more, it could rewrite the audit log. */
@Injectable()
export class SystemRoleCheck implements OnApplicationBootstrap {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return assertConfined(this.system, this.config, 'system')
  }
}
