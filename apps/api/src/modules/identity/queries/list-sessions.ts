import { Injectable } from '@nestjs/common'
import type { ListSessionsFilters, Page, Session } from '@repo/contracts'
import Bowser from 'bowser'
import { orderBy, paginate, SystemDatabase } from '#platform/database'
import type { SignedInUser } from '../domain/signed-in-user.ts'

@Injectable()
export class ListSessions {
  constructor(private readonly system: SystemDatabase) {}

  async run(actor: SignedInUser, query: ListSessionsFilters): Promise<Page<Session>> {
    const { session } = this.system.client
    const unexpired = { expiresAt: { gt: new Date() } }
    const where = {
      userId: actor.userId,
      ssoTenantId: actor.ssoTenantId ?? undefined,
      OR: [unexpired, { refreshTokens: { some: { ...unexpired, usedAt: null } } }],
    }
    const page = await paginate(query, {
      rows: (window) => session.findMany({ where, orderBy: orderBy(query.sort), ...window }),
      count: () => session.count({ where }),
    })
    const data = page.data.map((row) => ({
      ...row,
      ...describeAgent(row.userAgent),
      isCurrent: row.id === actor.sessionId,
    }))
    return { ...page, data }
  }
}

function describeAgent(userAgent: string | null) {
  const parsed = userAgent ? Bowser.parse(userAgent) : undefined
  const known = (name?: string) => (name?.length ? name : null)
  return { browser: known(parsed?.browser.name), system: known(parsed?.os.name) }
}
