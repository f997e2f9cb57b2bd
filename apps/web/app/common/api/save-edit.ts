import { readerOf, truncate, type RouteDefinition } from '@repo/contracts'
import { ApiError, isApiError } from './api-error'
import { recordsIn, type Draft, type Fields } from './drafts'

export interface Edit<Result> {
  route: RouteDefinition
  params: Fields
  body: Fields
  /** Gives nothing if this user may not call it. */
  read: (reader: RouteDefinition) => Promise<{ result: unknown; etag: string | null } | undefined>
  write: (body: Fields, etag?: string | null) => Promise<Result>
  t: (key: string, values?: Fields) => string
}

const ATTEMPTS = 3
const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other)

/**
 * Sends only the fields that were edited, and only if nobody else has changed those since the form
 * was filled. `If-Match` covers the moment between looking and writing.
 */
export async function saveEdit<Result>(
  draft: Draft,
  edit: Edit<Result>,
  attempt = 1,
): Promise<Result> {
  const reader = readerOf(edit.route)
  const { result, etag } = (reader && (await edit.read(reader))) ?? {}
  const [id, record] = recordsIn(result)[0] ?? [String(Object.values(edit.params).at(-1)), {}]
  const seen = draft.records.get(id)
  if (!seen) return edit.write(edit.body)

  const edited = editedPart(edit, draft, asBody(edit.body, seen))
  const parts = edit.route.method === 'PATCH' ? byLanguage(edited, [seen, record]) : edited
  const [base, present] = [asBody(parts, seen), asBody(parts, record)]
  const body = Object.fromEntries(
    Object.entries(parts).filter(([name, value]) => name in edited || !isSame(base[name], value)),
  )
  const comparable = Object.keys(body).filter((name) => name in base && name in present)
  const catchUp = (names: string[], record: Fields) =>
    draft.records.set(id, {
      ...seen,
      ...Object.fromEntries(names.map((name) => [name, record[name]])),
    })

  const changed = comparable.filter(
    (name) => !isSame(present[name], base[name]) && !isSame(present[name], body[name]),
  )
  const conflicts = changed.filter((name) => !name.endsWith('Ids'))
  const merged = changed
    .filter((name) => name.endsWith('Ids'))
    .map((name) => [name, mergeIds(base[name], body[name], present[name])] as const)
  if (conflicts.length) {
    // The user has now been told, so saving again replaces the other change.
    catchUp(conflicts, present)
    throw conflict(
      edit,
      conflicts.map((name) =>
        name.endsWith('Id') ? titleOf(record[name.slice(0, -2)]) : present[name],
      ),
    )
  }
  try {
    const saved = await edit.write(byField({ ...body, ...Object.fromEntries(merged) }), etag)
    catchUp(
      Object.keys(body).filter((name) => name in base),
      {
        ...body,
        ...asBody(body, recordsIn(saved)[0]?.[1] ?? {}),
        ...Object.fromEntries(merged.map(([name]) => [name, body[name]])),
      },
    )
    return saved
  } catch (error) {
    if (isApiError(error, 'EDIT_CONFLICT') && attempt < ATTEMPTS)
      return saveEdit(draft, edit, attempt + 1)
    throw error
  }
}

/** What either side added stays, and what either removed goes. Replacing the list could delete a colleague's file. */
function mergeIds(...lists: unknown[]): unknown[] {
  const [base = [], ours = [], theirs = []] = lists as unknown[][]
  const all = [...new Set([...ours, ...theirs])]
  return all.filter((id) => !base.includes(id) || (ours.includes(id) && theirs.includes(id)))
}

const translationsOf = (record: Fields) =>
  record.translations as Record<string, Fields | undefined> | undefined

/** Each language of a translated field is edited on its own, under a name such as `title.fr`. */
function byLanguage(body: Fields, records: Fields[]): Fields {
  const texts = records.flatMap((record) => Object.values(translationsOf(record) ?? {}))
  const parts = Object.entries(body).flatMap(([name, value]): [string, unknown][] =>
    typeof value === 'object' && value && texts.some((text) => text && name in text)
      ? Object.entries(value).map(([locale, text]) => [`${name}.${locale}`, text])
      : [[name, value]],
  )
  return Object.fromEntries(parts)
}

function byField(parts: Fields): Fields {
  const body: Fields = {}
  for (const [name, value] of Object.entries(parts)) {
    const [field = name, locale] = name.split('.')
    body[field] = locale ? { ...(body[field] as Fields | undefined), [locale]: value } : value
  }
  return body
}

/** A record in the terms of a body: `role` is read for `roleId`, `files` for `fileIds`, and `translations` for `title.fr`. */
function asBody(body: Fields, record: Fields): Fields {
  const idOf = (related: unknown): unknown =>
    Array.isArray(related) ? related.map(idOf) : ((related as Fields | null)?.id ?? null)
  const fields = Object.entries(body).flatMap(([name, shape]) => {
    const stem = name.replace(/Ids?$/, '')
    const spellings = name.endsWith('Ids')
      ? [`${stem}s`, `${stem}es`, stem.replace(/y$/, 'ies'), stem]
      : [stem]
    const related = spellings.find((spelling) => spelling in record) ?? stem
    if (name in record) return [[name, cutTo(shape, record[name])] as const]
    const [[field = name, locale], translations] = [name.split('.'), translationsOf(record)]
    if (locale && translations) return [[name, translations[locale]?.[field] ?? null] as const]
    return related in record ? [[name, idOf(record[related])] as const] : []
  })
  return Object.fromEntries(fields)
}

/** Leaves out what the form does not send, such as a price's link to Stripe. */
function cutTo(shape: unknown, value: unknown): unknown {
  if (typeof shape !== 'object' || !shape || typeof value !== 'object' || !value) return value
  if (Array.isArray(value)) return value.map((item) => cutTo((shape as unknown[])[0] ?? {}, item))
  return Object.fromEntries(
    Object.entries(shape).map(([name, inner]) => [
      name,
      cutTo(inner, (value as Fields)[name] ?? null),
    ]),
  )
}

function editedPart({ route, body }: Edit<unknown>, { untouched }: Draft, base: Fields): Fields {
  if (route.method !== 'PATCH') return body
  const isLeftAlone = (name: string, value: unknown) =>
    name in untouched &&
    isSame(untouched[name], value) &&
    // A form may also begin with a value that is not the saved one, and mean it to be sent.
    ((typeof value === 'object' && value !== null) ||
      (name in base && isSame(base[name] ?? '', value ?? '')))
  const edited = Object.entries(body).filter(
    ([name, value]) => value !== undefined && !isLeftAlone(name, value),
  )
  const part = Object.fromEntries(edited)

  // A contract may require a field, or fill in a default where one is left out.
  const parsed = route.body?.safeParse(part).data as Fields | undefined
  return parsed && Object.keys(parsed).every((name) => name in part || parsed[name] === undefined)
    ? part
    : body
}

function titleOf(related: unknown): unknown {
  const { title, name } = (related ?? {}) as Fields
  return title ?? name
}

function conflict({ t }: Edit<unknown>, [theirs, ...more]: unknown[]): ApiError {
  const message =
    typeof theirs === 'string' && theirs && !more.length
      ? t('errors.editConflictWith', { theirs: truncate(theirs, 300) })
      : t('errors.editConflict')
  return new ApiError({ status: 412, code: 'EDIT_CONFLICT', message })
}
