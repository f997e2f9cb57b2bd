import type { CsvOptions, CsvPreview } from '@repo/contracts'
import { ApiError } from '~/common/api/api-error'
import { useAction } from '~/common/composables/use-action'
import { useNotify } from '~/common/composables/use-notify'
import type { BaseRow } from '../resource'
import type { RowList } from './use-row-list'

type Field = CsvPreview['fields'][number]

const reasonOf = ({ fieldErrors, message }: ApiError) => fieldErrors.file?.join(' ') ?? message
const isSameName = (a: string, b: string) =>
  !a.trim().localeCompare(b, 'en', { sensitivity: 'base' })

/** The API reads the file for the preview as it will for the import, again after each change of a choice. */
export function useCsvImport<Row extends BaseRow>(
  { resource: { api }, parent, refresh }: RowList<Row>,
  labelOf: (field: Field) => string,
  onImported: () => void,
) {
  const { t } = useI18n()
  const notify = useNotify()
  const file = shallowRef<File>()
  const options = shallowRef<CsvOptions>({})
  const preview = shallowRef<CsvPreview>()
  const failure = ref<string>()
  const isReading = ref(false)

  async function read(changes: CsvOptions) {
    const asked = (options.value = { ...options.value, ...changes })
    if (!file.value) return
    isReading.value = true
    const result = await api.csv?.preview(file.value, asked, parent).catch((error: unknown) => {
      if (error instanceof ApiError) return reasonOf(error)
      throw error
    })
    if (asked !== options.value) return
    isReading.value = false
    failure.value = typeof result === 'string' ? result : undefined
    if (typeof result !== 'string') preview.value = result
  }

  async function choose(chosen: File | undefined) {
    file.value = chosen
    options.value = {}
    preview.value = failure.value = undefined
    await read({})
    await matchLabels()
  }

  /** The API knows the fields' names, and this page what they are called in the user's language. */
  async function matchLabels() {
    const { columns = [], fields = [] } = preview.value ?? {}
    const free = fields.filter(({ name }) => columns.every((column) => column.name !== name))
    const names = columns.map(
      ({ header, name }) =>
        name ?? free.find((field) => isSameName(header, labelOf(field)))?.name ?? null,
    )
    if (names.some((name, index) => name !== columns[index]?.name))
      await read({ columns: names.join() })
  }

  function map(index: number, name: string | null) {
    const columns = preview.value?.columns.map((column, at) =>
      at === index
        ? { ...column, name }
        : column.name === name
          ? { ...column, name: null }
          : column,
    )
    if (preview.value && columns) preview.value = { ...preview.value, columns }
    // The last comma keeps a choice of no column at all from passing as no choice.
    return read({ columns: `${String(columns?.map((column) => column.name).join())},` })
  }

  const { run, pending, error } = useAction(async () => {
    if (!file.value || !api.csv) return
    const { created } = await api.csv.import(file.value, options.value, parent)
    notify.success(t('rows.csv.imported', created))
    onImported()
    await Promise.all([choose(undefined), refresh()])
  })
  watch(error, (refusal) => (failure.value = refusal && reasonOf(refusal)))

  return { options, preview, failure, isReading, choose, map, read, run, pending }
}
