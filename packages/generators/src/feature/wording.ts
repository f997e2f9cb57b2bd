import { existsSync, readFileSync } from 'node:fs'
import type { Render } from '../generator.ts'
import type { Draft } from '../project/draft.ts'
import { localesOf } from '../project/messages.ts'
import { homesOf, TEMPLATES } from '../project/paths.ts'
import type { Field } from './fields.ts'
import type { Slice } from './slice.ts'

type Wording = Record<'description' | 'empty' | 'new' | 'author', string> &
  Record<'permissions' | 'audit', Record<string, string | undefined>>

/** The feature's messages by their file. With `only`, just the labels of those fields. */
export function messagesOf(draft: Draft, slice: Slice, render: Render, only?: Field[]) {
  const { key, slug, subject, table, Words: title, parent, isAuthored, hasCsv } = slice
  const all = slice.all.filter(({ name }) => only?.some((field) => field.name === name) ?? true)
  const choices = all
    .filter(({ options }) => options.length > 0)
    .map(
      ({ name, options }) =>
        [name, Object.fromEntries(options.map(({ value, label }) => [value, label]))] as const,
    )

  return localesOf(draft).map((locale): [string, Record<string, unknown>] => {
    const { permissions, audit, author, description, ...rest } = JSON.parse(
      render(templateFor(locale), slice),
    ) as Wording
    const labels = {
      fields: Object.fromEntries(
        all.map(({ name, labelKey, label }) => [
          labelKey,
          isAuthored && name === 'author' ? author : label,
        ]),
      ),
      ...(choices.length > 0 && { options: Object.fromEntries(choices) }),
    }
    const messages = {
      // A child has no entry in the menu to describe.
      [key]: { title, description: parent ? undefined : description, ...rest, ...labels },
      permissionGroups: { [table]: title },
      permissions: {
        [table]: { ...permissions, moderate: isAuthored ? permissions.moderate : undefined },
      },
      audit: {
        actions: { [subject]: { ...audit, imported: hasCsv ? audit.imported : undefined } },
      },
    }
    return [`${homesOf(slug).web}/messages/${locale}.json`, only ? { [key]: labels } : messages]
  })
}

/** A language that has no template gets English, to be translated. */
function templateFor(locale: string): string {
  const template = (code: string) => new URL(`messages/${code}.json`, TEMPLATES)
  const own = template(new Intl.Locale(locale).language)
  return readFileSync(existsSync(own) ? own : template('en'), 'utf8')
}
