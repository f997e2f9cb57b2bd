import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { Diagnoses, ok, type Diagnosis, type Finding } from './diagnosis.ts'

/** Each would stop some honest API clients, so being off is a choice and not an error. */
const riskWhenOff = {
  REQUIRE_STEP_UP: 'an API key or an old session can transfer or close a tenant',
  ADMIN_REQUIRE_MFA: 'a password alone opens the back office',
}

@Diagnoses('protections')
@Injectable()
export class DiagnoseProtections implements Diagnosis {
  constructor(private readonly config: Config) {}

  run(): Promise<Finding[]> {
    const off = Object.entries(riskWhenOff)
      .filter(([name]) => !this.config.env[name as keyof typeof riskWhenOff])
      .map(([name, risk]) => ok(`${name} is off, so ${risk}: set it to true if you can.`))
    return Promise.resolve(off.length > 0 ? off : [ok('Every optional protection is on.')])
  }
}
