import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { permissionsOf } from '#modules/identity'
import type { Transaction } from '#platform/database'
import type { MessageValues } from '#platform/i18n'
import { Mailer } from '#platform/mail'

@Injectable()
export class MailBillingManagers {
  constructor(private readonly mailer: Mailer) {}

  /** A closed tenant gets no mail. */
  async within(
    tx: Transaction,
    name: string,
    values?: MessageValues,
    page = pages.billing,
  ): Promise<void> {
    const tenant = await tx.tenant.findFirst({ where: { deletedAt: null } })
    if (!tenant) return
    const mail = {
      name,
      values: { ...values, tenant: tenant.name },
      page: page(tenant.slug),
    }
    for (const { user, role } of await tx.membership.findMany({
      include: { user: true, role: true },
    })) {
      if (permissionsOf(role).includes('billing.manage'))
        await this.mailer.send(tx, { ...mail, to: user })
    }
  }
}
