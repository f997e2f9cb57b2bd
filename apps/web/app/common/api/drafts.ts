export type Fields = Record<string, unknown>

/** What the API client knows of the form that is being saved. */
export interface Draft {
  /** The records as this tab had seen them when the form was filled, by id. */
  records: Map<string, Fields>
  /** What the form would send for the fields that were left alone. */
  untouched: Fields
  /** By URL, until the API has given a definite response. */
  idempotencyKeys: Map<string, string>
}

const MAX_RECORDS = 1000
const seen = new Map<string, Fields>()
let saving: Draft | undefined

/** Each tells whether its form has something that is not saved. */
export const openForms = new Set<(only?: 'visible') => boolean>()

export const hasUnsavedForm = () => [...openForms].some((isUnsaved) => isUnsaved())

export const hasFormInUse = () => [...openForms].some((isUnsaved) => isUnsaved('visible'))

export function newDraft(): Draft {
  return { records: new Map(seen), untouched: {}, idempotencyKeys: new Map() }
}

/** Gives the draft to the calls that `save` makes before its first `await`. */
export function savingDraft<Result>(draft: Draft, save: () => Result): Result {
  saving = draft
  try {
    return save()
  } finally {
    saving = undefined
  }
}

export const draftBeingSaved = () => saving

/** The records in a response: itself, or what it holds, such as a page's rows or an account's user. */
export function recordsIn(value: unknown): [id: string, record: Fields][] {
  if (typeof value !== 'object' || !value) return []
  const { id, code } = value as Fields
  const key = id ?? code
  return typeof key === 'string'
    ? [[key, value as Fields]]
    : Object.values(value).flatMap(recordsIn)
}

export function remember(response: unknown): void {
  for (const [id, record] of recordsIn(response)) {
    const known = seen.get(id)
    seen.delete(id)
    seen.set(id, { ...known, ...record })
  }
  for (const id of seen.keys()) if (seen.size > MAX_RECORDS) seen.delete(id)
}

export function forgetRecords(): void {
  seen.clear()
}
