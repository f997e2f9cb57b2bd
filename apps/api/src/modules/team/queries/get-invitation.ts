import { Injectable } from '@nestjs/common'
import type { ReceivedInvitation } from '@repo/contracts'
import { accountsAt } from '#modules/identity'
import { SystemDatabase } from '#platform/database'
import { whereToken, withStatus } from './invitation.ts'

@Injectable()
export class GetInvitation {
  constructor(private readonly system: SystemDatabase) {}

  async run(token: string): Promise<ReceivedInvitation> {
    const invitation = await this.system.client.invitation.findUniqueOrThrow({
      where: whereToken(token),
      include: { tenant: true, role: true, invitedBy: true },
    })
    const accounts = await accountsAt(this.system.client, invitation.email)
    return { ...withStatus(invitation), hasAccount: accounts.length > 0 }
  }

  async tenantIdOf(token: string): Promise<string> {
    const where = whereToken(token)
    return (await this.system.client.invitation.findUniqueOrThrow({ where })).tenantId
  }
}
