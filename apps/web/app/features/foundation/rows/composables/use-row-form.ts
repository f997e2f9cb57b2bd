import { minorUnitsOf, printAmount, type MoneyValue } from '@repo/contracts'
import type * as z from 'zod'
import { useMappedForm, type Form } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useCurrentTenant, useRefreshAuthenticatedData } from '~/features/foundation/tenant'
import { listKey, rowKey, type BaseRow, type Parent, type Resource } from '../resource'
import { useKeptDraft } from './use-kept-draft'
import { useRowAccess } from './use-row-access'

/** What `RowDialog` needs of a form. */
export interface RowForm extends Form {
  isOpen: boolean
  isNew: boolean
  isAllowed: boolean
  /** The catalog's code, if creating counts against a quota. */
  feature: string | undefined
  setOpen: (isOpen: boolean) => void
  reset: () => void
}

interface Options<Row, Schema, Values> {
  schema: Schema
  /** The row to change. With none, the form creates one. */
  row: () => Row | undefined
  parent?: Parent
  initial: (row: Row | undefined) => Values
}

/** An empty control holds null, which the schema then refuses if the field is required. */
type Typed<Input> = { [Field in keyof Input]: Input[Field] | null }

/** A form in a dialog. Saving closes it, and shows the row. @public */
export function useRowForm<
  Row extends BaseRow,
  Schema extends z.ZodType,
  Values extends Typed<z.input<Schema>> & object,
>(resource: Resource<Row>, { schema, row, parent = {}, initial }: Options<Row, Schema, Values>) {
  const { name, api } = resource
  const { t, locale } = useI18n()
  const { tenant, tenantPath } = useCurrentTenant()
  const { mayCreate, mayUpdate } = useRowAccess(resource)
  const notify = useNotify()
  const refresh = useRefreshAuthenticatedData()
  const { currentRoute } = useRouter()
  const isOpen = ref(false)

  const form = useMappedForm({
    schema,
    initial: () => initial(row()),
    isHidden: () => !isOpen.value,
    toBody(values, refuse) {
      for (const [field, value] of Object.entries(values)) {
        const { amountCents, currency } = Object(value) as Partial<MoneyValue>
        if (currency && Number.isNaN(amountCents))
          refuse(
            field,
            t('rows.notAnAmount', { currency, example: exampleIn(currency, locale.value) }),
          )
      }
      return values as z.input<Schema>
    },
    async submit(data): Promise<void> {
      const [before, page] = [row(), currentRoute.value.path]
      const saved = await (before ? api.update(before, data) : api.create(data, parent))
      notify.success(t('rows.saved'))
      if (before || Object.keys(parent).length > 0)
        await refresh(listKey(name, api.parentOf(saved)), rowKey(name, saved.id))
      else if (currentRoute.value.path === page) void navigateTo(tenantPath(`/${name}/${saved.id}`))
      isOpen.value = false
      await nextTick()
      form.reset()
      draft.forget()
    },
  })
  const list = `${String(tenant.value?.id)} ${listKey(name, parent)}`
  const draft = useKeptDraft(form, () => row()?.id ?? list)
  // A row that arrives late, or that a colleague has changed, must not replace what is being typed.
  watch(row, () => form.isDirty || form.reset())

  return reactive({
    ...toRefs(form),
    isOpen,
    isNew: computed(() => !row()),
    isAllowed: computed(() => {
      const saved = row()
      return saved ? mayUpdate(saved) : mayCreate()
    }),
    feature: api.routes.create.feature,
    setOpen(value: boolean) {
      if (value) draft.restore()
      isOpen.value = value
    },
  })
}

function exampleIn(code: string, locale: string): string {
  const minorUnits = minorUnitsOf(code)
  return printAmount(Math.floor(49.5 * 10 ** minorUnits), { code, minorUnits }, locale)
}
