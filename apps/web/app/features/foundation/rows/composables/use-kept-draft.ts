import { useSession } from '~/features/foundation/auth'
import { useRowDraftsStore } from '../stores/drafts'

interface DraftForm {
  values: object
  isDirty: boolean
}

/** Keeps a form's edits when its page is left, as by the browser's Back. `nameOf` tells forms apart. */
export function useKeptDraft(form: DraftForm, nameOf: () => string) {
  const store = useRowDraftsStore()
  const userId = useSession().account.value?.user.id
  const key = () => `${String(userId)} ${nameOf()}`
  const values = () => form.values as Record<string, unknown>
  const json = (field: string) => JSON.stringify(values()[field])

  // Resetting a form replaces its values, and typing does not.
  let start = new Map<string, string>()
  watch(
    values,
    (fresh) => (start = new Map(Object.keys(fresh).map((field) => [field, json(field)]))),
    {
      immediate: true,
      flush: 'sync',
    },
  )

  onBeforeUnmount(() => {
    if (!form.isDirty) return
    const edited = [...start].filter(([field, from]) => json(field) !== from)
    store.keep(
      key(),
      edited.map(([field, from]) => ({ field, from, to: values()[field] })),
    )
  })

  function forget() {
    store.keep(key(), undefined)
  }

  /** A field that a colleague has changed meanwhile keeps their value, which a save would replace unseen. */
  function restore() {
    for (const { field, from, to } of store.drafts[key()] ?? []) {
      if (json(field) === from) values()[field] = to
    }
    forget()
  }

  return { restore, forget }
}
