import type { Socket } from 'node:net'
import { Injectable } from '@nestjs/common'
import type pg from 'pg'
import { Config } from '#platform/config'
import { attempt, Diagnoses, judgeEncryption, ok } from '#platform/doctor'
import type { Diagnosis, Finding } from '#platform/doctor'
import { USE_TLS } from './cannot-connect.ts'
import { assertConfined } from './confinement.ts'
import { connect } from './connect.ts'
import type { DatabaseRole } from './roles.ts'
import { schemaFindings } from './schema-findings.ts'

@Diagnoses('database')
@Injectable()
export class DiagnoseDatabase implements Diagnosis {
  constructor(private readonly config: Config) {}

  async run(): Promise<Finding[]> {
    const roles: DatabaseRole[] = ['tenant', 'system']
    // A running API is better off without the owner's URL.
    if (this.config.env.DATABASE_URL) roles.unshift('owner')

    const clients: Partial<Record<DatabaseRole, pg.Client>> = {}
    const logins = await Promise.all(
      roles.map((role) =>
        attempt(async () => {
          clients[role] = await connect(this.config, role, { query_timeout: 15_000 })
          return this.checkRole(role, clients[role])
        }),
      ),
    )
    const reader = clients.owner ?? clients.system
    const schema = reader ? await attempt(() => schemaFindings(reader)) : []
    await Promise.all(Object.values(clients).map((client) => client.end()))
    return [...logins.flat(), ...schema]
  }

  private async checkRole(role: DatabaseRole, client: pg.Client): Promise<Finding[]> {
    const socket = client.connection.stream as Socket
    const encryption = judgeEncryption(`The ${role} role connects`, socket, USE_TLS)
    if (role === 'owner') return [encryption]
    const rights = await attempt(async () => {
      await assertConfined(client, this.config, role)
      return ok(`Policies bind the ${role} role.`)
    })
    return [encryption, ...rights]
  }
}
