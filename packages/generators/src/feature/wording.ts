import { existsSync, readFileSync } from 'node:fs'
import type { Render } from '../generator.ts'
import type { Draft } from '../project/draft.ts'
import { localesOf } from '../project/messages.ts'
import { homesOf, TEMPLATES } from '../project/paths.ts'
import type { Slice } from './slice.ts'

export function addMessages(draft: Draft, slice: Slice, render: Render): void {
  const { key, slug, subject, table, Words: title } = slice
  const fields = Object.fromEntries(slice.fields.map(({ name, label }) => [name, label]))

  for (const locale of localesOf(draft)) {
    const wording = render(templateFor(locale), slice)
    const { view, manage, audit, search, ...rest } = JSON.parse(wording) as Record<string, unknown>
    const messages = {
      [key]: { title, ...rest, search: slice.searched.length > 0 ? search : undefined, fields },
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
