import { validate, type FieldErrors } from '@repo/contracts'
import type * as z from 'zod'
import { useAction } from './use-action'
import { useDraft } from './use-draft'

interface FormOptions<Schema extends z.ZodType, Values> {
  /** The body schema of the route that the form calls. */
  schema: Schema
  initial: () => Values
  submit: (data: z.output<Schema>) => Promise<unknown>
  /** While it is hidden, its draft does not hold back the page's live updates, and must survive them. */
  isHidden?: () => boolean
}

/** What `AppForm` needs of a form. */
export interface Form {
  readonly pending: boolean
  /** What went wrong, unless the fields already say it. */
  readonly error: string | undefined
  submit: () => Promise<void>
}

/** Gives the props of a `UFormField`, for a field or a part of one such as `name.fr`. */
export type FieldProps<Name extends string> = (path: Name | `${Name}.${string}`) => {
  name: string
  error: string | undefined
}

/** Holds the form back, with a message at the field. */
export type Refuse = (path: string, message: string) => void

export function useForm<Schema extends z.ZodType, Values extends z.input<Schema> & object>(
  options: FormOptions<Schema, Values>,
) {
  return useMappedForm<Schema, Values>({ ...options, toBody: (values) => values })
}

/** A form whose fields are not what is sent, such as `29,99` for 2999. Both have the same paths. */
export function useMappedForm<Schema extends z.ZodType, Values extends object>(
  options: FormOptions<Schema, Values> & {
    toBody: (values: Values, refuse: Refuse) => z.input<Schema>
  },
) {
  const { t } = useI18n()
  const values = ref(options.initial()) as Ref<Values>
  const errors = ref<FieldErrors>({})
  const error = ref<string>()
  const untouched = ref(JSON.stringify(values.value))
  const snapshot = computed(() => JSON.stringify(values.value))

  const draft = useDraft(
    () => options.toBody(values.value, () => undefined),
    snapshot,
    options.isHidden,
  )
  const action = useAction((data: z.output<Schema>) => draft.save(data, options.submit))

  // A message is about what was sent, so it goes when its field changes.
  watch(
    snapshot,
    (now, before) => {
      for (const path of Object.keys(errors.value)) {
        if (jsonAt(now, path) !== jsonAt(before, path)) errors.value[path] = []
      }
    },
    { flush: 'sync' },
  )

  let sent = ''

  async function submit() {
    const refused: FieldErrors = {}
    const body = options.toBody(values.value, (path, message) => (refused[path] = [message]))
    const checked = validate(options.schema, body, ({ key, values: bounds }) =>
      t(`validation.${key}`, bounds),
    )
    show({ ...checked.errors, ...refused })
    if (checked.errors || Object.keys(refused).length) return

    if (!action.pending.value) sent = snapshot.value
    await action.run(checked.data)
    show(action.error.value?.fieldErrors, action.error.value?.message)
  }

  function show(fieldErrors: FieldErrors = {}, message?: string) {
    const paths = Object.keys(fieldErrors)
    const withoutField = paths.find((path) => !locate(values.value, path))
    errors.value = { ...fieldErrors }
    error.value = paths.length ? withoutField && fieldErrors[withoutField]?.[0] : message
  }

  /** Called while saving, it keeps what has been typed since the form was sent. */
  function reset() {
    const typedSince = Object.entries(values.value).filter(
      ([name]) => action.pending.value && jsonAt(snapshot.value, name) !== jsonAt(sent, name),
    )
    values.value = options.initial()
    untouched.value = snapshot.value
    draft.restart()
    Object.assign(values.value, Object.fromEntries(typedSince))
    show()
  }

  const field: FieldProps<keyof Values & string> = (path) => ({
    name: path,
    error: errors.value[path]?.[0],
  })
  const isDirty = computed(() => snapshot.value !== untouched.value)

  return reactive({ values, error, pending: action.pending, isDirty, field, submit, reset })
}

function locate(values: unknown, path: string): { value: unknown } | undefined {
  let value = values
  for (const key of path.split('.')) {
    if (typeof value !== 'object' || value === null || !(key in value)) return
    value = (value as Record<string, unknown>)[key]
  }
  return { value }
}

function jsonAt(json: string, path: string): string {
  return JSON.stringify(locate(JSON.parse(json), path)?.value)
}
