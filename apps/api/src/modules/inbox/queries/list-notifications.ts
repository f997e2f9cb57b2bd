import { Injectable } from '@nestjs/common'
import type { ListOwnNotificationsFilters, Page, UserNotification } from '@repo/contracts'
import type { SignedInUser } from '#modules/identity'
import { orderBy, paginate, SystemDatabase } from '#platform/database'
import type { SiteLinks } from '#platform/i18n'
import { Titles } from '../infrastructure/titles.ts'

@Injectable()
export class ListNotifications {
  constructor(
    private readonly system: SystemDatabase,
    private readonly titles: Titles,
  ) {}

  run(
    { userId, impersonation, ssoTenantId }: SignedInUser,
    query: ListOwnNotificationsFilters,
    site: SiteLinks,
  ): Promise<Page<UserNotification>> {
    const { unread } = query.filter
    const where = {
      userId,
      isShown: true,
      tenantId: impersonation?.tenantId ?? ssoTenantId ?? undefined,
      tenant: { deletedAt: null },
      readAt: unread && (['true', '1'].includes(unread) ? null : { not: null }),
    }
    const include = {
      tenant: { select: { name: true, slug: true } },
      person: { select: { name: true } },
    }
    const table = this.system.client.memberNotification
    return paginate(query, {
      rows: async (window) =>
        (await table.findMany({ where, include, orderBy: orderBy(query.sort), ...window })).map(
          (row) => ({
            ...row,
            title: this.titles.word(row, site.locale).title,
            url: site.link(`/${row.tenant.slug}${row.page}`),
          }),
        ),
      count: () => table.count({ where }),
    })
  }
}
