import { posix } from 'node:path'
import type { Draft } from './draft.ts'
import { paths } from './paths.ts'

export function localesOf(draft: Draft): string[] {
  return draft
    .filesIn(paths.webMessages)
    .filter((file) => file.endsWith('.json'))
    .map((file) => posix.basename(file, '.json'))
}

/** The message files of one language that are in features' folders, in both apps. */
export function featureMessages(draft: Draft, locale: string): string[] {
  const files = [paths.api, paths.webFeatures].flatMap((folder) => draft.filesIn(folder))
  return files.filter((file) => file.endsWith(`/messages/${locale}.json`))
}
