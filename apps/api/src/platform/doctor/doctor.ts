import { setTimeout as sleep } from 'node:timers/promises'
import { Injectable } from '@nestjs/common'
import { DiscoveryService } from '@nestjs/core'
import { Config } from '#platform/config'
import { attempt, Diagnoses, wrong } from './diagnosis.ts'
import type { Diagnosis, DoctorOptions, Finding } from './diagnosis.ts'
import { withoutSecrets } from './without-secrets.ts'

const PATIENCE_SECONDS = 120

/** Runs every module's `Diagnosis` at once. */
@Injectable()
export class Doctor {
  constructor(
    private readonly config: Config,
    private readonly discovery: DiscoveryService,
  ) {}

  async run(options: DoctorOptions): Promise<Finding[]> {
    const reports = this.diagnoses().map(async ({ subject, diagnosis }) => {
      const findings = await attempt(() => Promise.race([diagnosis.run(options), giveUp()]))
      return findings.map(({ isOk, text }) => ({
        isOk,
        text: `${subject}: ${withoutSecrets(this.config, text).replace(/\s+/g, ' ')}`,
      }))
    })
    return (await Promise.all(reports)).flat()
  }

  private diagnoses(): { subject: string; diagnosis: Diagnosis }[] {
    return this.discovery
      .getProviders({ metadataKey: Diagnoses.KEY })
      .map((provider) => ({
        subject: String(this.discovery.getMetadataByDecorator(Diagnoses, provider)),
        diagnosis: provider.instance as Diagnosis,
      }))
      .sort((a, b) => a.subject.localeCompare(b.subject))
  }
}

function giveUp(): Promise<Finding> {
  const text = `The checks did not end in ${PATIENCE_SECONDS} seconds: check the network, and that the service responds.`
  return sleep(PATIENCE_SECONDS * 1000, wrong(text), { ref: false })
}
