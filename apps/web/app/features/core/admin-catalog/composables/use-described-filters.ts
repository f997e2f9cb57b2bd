import { useContentLanguages } from '~/common/composables/use-content-languages'
import type { ListFilter } from '~/features/foundation/back-office'

/** The filters that products, plans and features share. */
export function useDescribedFilters() {
  const { t } = useI18n()
  const { languages } = useContentLanguages()

  return (): ListFilter[] => [
    {
      name: 'isActive',
      label: t('admin.fields.status'),
      anyLabel: t('admin.list.anyStatus'),
      options: [
        { value: 'true', label: t('admin.active') },
        { value: 'false', label: t('admin.inactive') },
      ],
    },
    {
      name: 'notTranslatedIn',
      label: t('admin.fields.translations'),
      anyLabel: t('admin.list.anyTranslation'),
      options: languages.map(({ code, name }) => ({
        value: code,
        label: t('admin.list.missingIn', { language: name }),
      })),
    },
  ]
}
