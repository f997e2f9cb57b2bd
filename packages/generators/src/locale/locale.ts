import type { Generator } from '../generator.ts'
import type { Draft } from '../project/draft.ts'
import { featureMessages, localesOf } from '../project/messages.ts'
import { paths } from '../project/paths.ts'
import { Refusal } from '../refusal.ts'
import { addUiLabels } from './ui-labels.ts'

const DEFAULT_LIST = /(?<=DEFAULT_LOCALES =\s+')[^']+/
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })

export const locale: Generator = {
  usage: 'pnpm generate locale de',
  questions: [{ name: 'tag', message: 'Its code, such as de or pt-BR:' }],

  draft(draft, { tag = '' }) {
    const wanted = readTag(tag)
    const { baseName: code, language } = wanted
    const existing = localesOf(draft)
    if (existing.includes(code))
      throw new Refusal(`${paths.webMessages}/${code}.json exists already.`)
    const source = [language, 'en', ...existing].find((one) => existing.includes(one)) ?? 'en'

    draft.create(
      `${paths.webMessages}/${code}.json`,
      draft.read(`${paths.webMessages}/${source}.json`),
    )
    for (const file of draft.filesIn(`${paths.apiMessages}/${source}`)) {
      draft.create(file.replace(`/${source}/`, `/${code}/`), draft.read(file))
    }
    for (const file of featureMessages(draft, source)) {
      draft.create(file.replace(/[^/]+$/, `${code}.json`), draft.read(file))
    }
    addUiLabels(draft, wanted)
    switchOn(draft, code)

    return [
      `${String(languageNames.of(code))} starts as a copy of ${source}. Translate the new files, and the catalog in the back office.`,
      `Wherever you set APP_SUPPORTED_LOCALES, as in .env, add ${code}. Then restart pnpm dev.`,
    ].join('\n')
  },
}

function readTag(typed: string): Intl.Locale {
  try {
    const tag = new Intl.Locale(typed.trim().replaceAll('_', '-'))
    if (languageNames.of(tag.baseName)) return tag
  } catch {
    // Refused below, like a tag that is well formed and names no language.
  }
  throw new Refusal(`"${typed}" is not a language. Write a code such as de or pt-BR.`)
}

function switchOn(draft: Draft, code: string): void {
  const withCode = (list: string) => [...new Set([...list.split(','), code])].join(',')
  draft.edit(paths.locales, (text) => {
    if (!DEFAULT_LIST.test(text)) throw new Error('it has no DEFAULT_LOCALES.')
    return text.replace(DEFAULT_LIST, withCode)
  })
  if (!draft.has(paths.envExample)) return
  draft.edit(paths.envExample, (text) => text.replace(/(?<=APP_SUPPORTED_LOCALES=)\S+/, withCode))
}
