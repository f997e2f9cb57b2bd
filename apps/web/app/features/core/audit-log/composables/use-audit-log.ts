import { auditActions, routes } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import { type ListFilter, useAdminList, useMoney } from '~/features/foundation/back-office'
import { useAuditApi } from '../api/use-audit-api'
import { useAuditDetails } from './use-audit-details'

const PLATFORM_ONLY = /^(user|product|plan|feature|currency|stripe_event|job)\./

/** One tenant's log, or with no tenant all of it. */
export function useAuditLog(tenantId?: string) {
  const api = useAuditApi(tenantId)
  const i18n = useI18n()
  const { t, locale } = i18n
  const format = useFormat()
  // Only a platform admin may list every currency, and only the catalog's entries hold amounts.
  const money = tenantId
    ? (cents: number, code: string) => format.money(cents, { code })
    : useMoney()

  /** An entry outlives the feature that wrote it, and that feature's messages. */
  const actionName = (action: string) =>
    i18n.te(`audit.actions.${action}`) ? t(`audit.actions.${action}`) : action

  const filters = (): ListFilter[] => [
    {
      name: 'action',
      label: t('audit.action'),
      anyLabel: t('audit.anyAction'),
      options: auditActions
        .filter((action) => !tenantId || !PLATFORM_ONLY.test(action))
        .map((value) => ({ value, label: actionName(value) })),
    },
    { name: 'from', kind: 'day', label: t('audit.from') },
    { name: 'before', kind: 'day', label: t('audit.before') },
    { name: 'actorId', kind: 'id', label: t('audit.oneActor') },
    { name: 'targetId', kind: 'id', label: t('audit.oneTarget') },
    ...(tenantId
      ? []
      : [{ name: 'tenantId', kind: 'id', label: t('admin.list.oneTenant') } as const]),
  ]
  const list = useAdminList({
    key: 'audit:log',
    schema: routes.listAdminAuditLog.query,
    defaultSort: '-created_at',
    filters,
    load: api.list,
  })

  return {
    list,
    actionName,
    describe: useAuditDetails(money),
    csvUrl: computed(() => api.csvUrl(list.filter, locale.value)),
  }
}
