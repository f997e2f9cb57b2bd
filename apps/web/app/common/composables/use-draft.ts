import { ApiError } from '../api/api-error'
import { newDraft, openForms, savingDraft, type Fields } from '../api/drafts'

/** For `useForm`: tells the API client what the form began with, and that it has something to lose. */
export function useDraft(body: () => unknown, snapshot: Ref<string>, isHidden?: () => boolean) {
  const fieldsNow = () =>
    Object.entries(body() ?? {}).map(([name, value]) => [name, JSON.stringify(value)] as const)
  const now = () => ({ snapshot: snapshot.value, fields: new Map(fieldsNow()) })
  let draft = newDraft()
  let saved = now()

  function restart() {
    draft = newDraft()
    saved = now()
  }

  async function save<Data>(data: Data, submit: (data: Data) => Promise<unknown>) {
    const [started, sent] = [draft, now()]
    const leftAlone = [...sent.fields].filter(([name, value]) => saved.fields.get(name) === value)
    draft.untouched = Object.fromEntries(leftAlone.map(([name]) => [name, (data as Fields)[name]]))
    try {
      await savingDraft(draft, () => submit(data))
    } catch (error) {
      // It may have been saved all the same, so putting the old value back is an edit too.
      if (error instanceof ApiError && error.status >= 500) saved.fields = new Map(leftAlone)
      throw error
    }
    if (draft === started) saved = sent
  }

  const isUnsaved = (only?: 'visible') =>
    snapshot.value !== saved.snapshot && !(only && isHidden?.())
  if (import.meta.client && getCurrentScope()) {
    openForms.add(isUnsaved)
    onScopeDispose(() => openForms.delete(isUnsaved))
  }
  return { restart, save }
}
