/** A field that was edited. `from` is the JSON of what it held before. */
export interface FieldEdit {
  field: string
  from: string
  to: unknown
}

/** Holds what was typed in a dialog whose page has since been left. */
export const useRowDraftsStore = defineStore('row-drafts', () => {
  const drafts = shallowRef<Partial<Record<string, FieldEdit[]>>>({})

  function keep(key: string, edits: FieldEdit[] | undefined) {
    drafts.value = { ...drafts.value, [key]: edits }
  }

  function clear() {
    drafts.value = {}
  }

  return { drafts, keep, clear }
})
