import { encodeRequest, routes } from '@repo/contracts'
import type * as z from 'zod'
import { useApi } from '~/common/api/use-api'

type Query = z.input<typeof routes.listAdminAuditLog.query>

/** One tenant's log, or with no tenant all of it. */
export function useAuditApi(tenantId?: string) {
  const api = useApi()

  return {
    list: (query: Query) =>
      tenantId
        ? api(routes.listAuditLog, { params: { tenantId }, query })
        : api(routes.listAdminAuditLog, { query }),

    csvUrl(filter: Query['filter'], lang: string) {
      const { url } = tenantId
        ? encodeRequest(routes.exportAuditLog, { params: { tenantId }, query: { filter } })
        : encodeRequest(routes.exportAdminAuditLog, { query: { filter } })
      return `${url}${url.includes('?') ? '&' : '?'}lang=${lang}`
    },
  }
}
