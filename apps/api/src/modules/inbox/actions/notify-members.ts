import { Injectable } from '@nestjs/common'
import { notificationTypes } from '@repo/contracts'
import { SystemDatabase, type Transaction } from '#platform/database'
import { Locales } from '#platform/i18n'
import { Handles, type JobData } from '#platform/jobs'
import { Mailer } from '#platform/mail'
import { notifyMembers } from '../dto/jobs.ts'
import { Titles } from '../infrastructure/titles.ts'
import { UnsubscribeTokens } from '../infrastructure/unsubscribe-tokens.ts'
import { findRecipients } from '../queries/find-recipients.ts'

type Data = JobData<typeof notifyMembers>

/** Only those who get a new row are mailed, so a job that runs twice notifies once. */
@Handles(notifyMembers)
@Injectable()
export class NotifyMembers {
  constructor(
    private readonly system: SystemDatabase,
    private readonly locales: Locales,
    private readonly mailer: Mailer,
    private readonly titles: Titles,
    private readonly tokens: UnsubscribeTokens,
  ) {}

  run(data: Data): Promise<void> {
    return this.system.transaction((tx) => this.within(tx, data), { timeout: 120_000 })
  }

  private async within(tx: Transaction, data: Data): Promise<void> {
    const { type, key, tenantId, page, values, personId } = data
    const declared = notificationTypes[type]
    const tenant = await tx.tenant.findFirst({ where: { id: tenantId, deletedAt: null } })
    if (!declared || !tenant) return
    const person = personId ? await tx.user.findUnique({ where: { id: personId } }) : null

    const recipients = await findRecipients(tx, data, declared)
    const added = await tx.memberNotification.createManyAndReturn({
      data: recipients.map(({ id, isShown }) => ({
        tenantId,
        userId: id,
        type,
        key,
        page,
        values,
        isShown,
        personId: person?.id,
      })),
      skipDuplicates: true,
      select: { userId: true, isShown: true },
    })
    await tx.liveChange.createMany({
      data: added.flatMap(({ userId, isShown }) =>
        isShown ? { tenantId, topic: 'notification', audience: userId } : [],
      ),
    })

    const addedIds = new Set(added.map(({ userId }) => userId))
    for (const to of recipients.filter(({ id, isMailed }) => isMailed && addedIds.has(id))) {
      await this.mailer.send(tx, {
        to,
        name: declared.requiredMail ?? 'notification',
        values: this.titles.word(
          { type, values, tenant, person },
          this.locales.choose({ saved: to.locale }),
        ),
        page: `/${tenant.slug}${page}`,
        unsubscribeUrl: declared.requiredMail ? undefined : this.tokens.urlFor(to.id, type),
      })
    }
  }
}
