import { existsSync, readFileSync } from 'node:fs'
import type { Render } from '../generator.ts'
import type { Draft } from '../project/draft.ts'
import { localesOf } from '../project/messages.ts'
import { homesOf, TEMPLATES } from '../project/paths.ts'
import type { Slice } from './slice.ts'

export function addMessages(draft: Draft, slice: Slice, render: Render): void {
  const { key, slug, subject, table, Words: title } = slice
  // A relation goes by its id's name, which is how the audit log names a field that changed.
  const fields = Object.fromEntries([
    ...slice.fields.map(({ name, label }) => [name, label] as const),
    ...[...slice.references, ...slice.fileLists].map(
      ({ idName, label }) => [idName, label] as const,
    ),
  ])
  const choices = slice.choices.map(
    ({ name, options }) =>
      [name, Object.fromEntries(options.map(({ value, label }) => [value, label]))] as const,
  )
  const options = choices.length > 0 ? Object.fromEntries(choices) : undefined

  for (const locale of localesOf(draft)) {
    const wording = render(templateFor(locale), slice)
    const { view, manage, audit, search, all, ...rest } = JSON.parse(wording) as Record<
      string,
      unknown
    >
    const messages = {
      [key]: {
        title,
        ...rest,
        search: slice.searched.length > 0 ? search : undefined,
        all: options && all,
        fields,
        options,
      },
      permissionGroups: { [table]: title },
      permissions: { [table]: { view, manage } },
      audit: { actions: { [subject]: audit } },
    }
    draft.create(`${homesOf(slug).web}/messages/${locale}.json`, JSON.stringify(messages, null, 2))
  }
}

/** A language that has no template gets English, to be translated. */
function templateFor(locale: string): string {
  const template = (code: string) => new URL(`messages/${code}.json`, TEMPLATES)
  const own = template(new Intl.Locale(locale).language)
  return readFileSync(existsSync(own) ? own : template('en'), 'utf8')
}
