import type { AdminProduct } from '@repo/contracts'
import { useContentLanguages } from '~/common/composables/use-content-languages'
import type { Refuse } from '~/common/composables/use-form'
import { slugOf } from '../slug'

export type Described = Pick<AdminProduct, 'id' | 'name' | 'translations' | 'isActive' | 'metadata'>

export interface DescribedValues {
  name: Record<string, string>
  description: Record<string, string>
  isActive: boolean
  /** JSON, as typed. */
  metadata: string
}

/** The part of a form that products, plans and features share. */
export function useDescribedFields() {
  const { t } = useI18n()
  const { languages, fallback } = useContentLanguages()

  // A language that is no longer listed is not sent, so the API leaves it as it is.
  function initial(row?: Described): DescribedValues {
    const texts = (field: 'name' | 'description') =>
      Object.fromEntries(
        languages.map(({ code }) => [code, row?.translations[code]?.[field] ?? '']),
      )
    return {
      name: texts('name'),
      description: texts('description'),
      isActive: row?.isActive ?? true,
      metadata: row?.metadata ? JSON.stringify(row.metadata, null, 2) : '',
    }
  }

  function toBody<Values extends DescribedValues>(values: Values, refuse: Refuse) {
    if (!values.name[fallback]?.trim()) refuse(`name.${fallback}`, t('validation.required'))
    const metadata = parseMetadata(values.metadata)
    if (metadata === undefined)
      refuse('metadata', t('admin.fields.metadataInvalid', { example: '{ "key": "value" }' }))
    return { ...values, metadata }
  }

  /** The slug or code follows the name, until the admin writes another. */
  function suggest<Key extends string>(
    key: Key,
    values: () => Pick<DescribedValues, 'name'> & Record<Key, string>,
  ) {
    watch(
      () => slugOf(values().name[fallback] ?? ''),
      (now, before) => {
        const target: Record<Key, string> = values()
        if (target[key] === before || !target[key]) target[key] = now
      },
    )
  }

  return { initial, toBody, suggest }
}

/** Null for a blank, and undefined for anything but a JSON object. */
function parseMetadata(text: string): Record<string, unknown> | null | undefined {
  try {
    const json: unknown = JSON.parse(text.trim() || 'null')
    if (typeof json === 'object' && !Array.isArray(json))
      return json as Record<string, unknown> | null
  } catch {
    return undefined
  }
}
