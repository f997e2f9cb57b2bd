import { useAction } from '~/common/composables/use-action'
import { useNotify } from '~/common/composables/use-notify'
import type { BaseRow, Resource } from '../resource'

export function useDeleteRow<Row extends BaseRow>({ api }: Resource<Row>, onDeleted: () => void) {
  const notify = useNotify()
  const { t } = useI18n()

  return useAction(async (row: Row) => {
    await api.remove(row)
    notify.success(t('rows.deleted'))
    onDeleted()
  })
}
