import { globSync } from 'node:fs'
import { basename, join, sep } from 'node:path'
import type { Catalog } from './catalogs.ts'
import { readMessages } from './read.ts'
import type { Shape } from './syntax.ts'

export interface Message {
  file: string
  /** One that is empty or malformed has none. */
  shape?: Shape
}

/** A language's messages by key. Of two files with the same key, it has the one that is shown. */
export type Language = Map<string, Message>

export function loadLanguages(root: string, catalog: Catalog) {
  const languages = new Map<string, Language>()
  const unreadable: string[] = []
  const problems: string[] = []

  for (const { file, locale, prefix } of messageFiles(root, catalog)) {
    const language = languages.get(locale) ?? new Map<string, Message>()
    languages.set(locale, language)
    try {
      for (const [key, message] of readMessages(join(root, file), prefix)) {
        const { shape, problem } = inspect(catalog, message)
        language.set(key, { file, shape })
        if (problem) problems.push(`${file}: ${key} ${problem}`)
      }
    } catch (error) {
      unreadable.push(`${file}: cannot be read (${reasonOf(error)}). Save it as JSON, in UTF-8.`)
    }
  }
  return { languages, unreadable, problems }
}

/** In the order in which they are merged. An upgrade may bring files in a language that was removed. */
function messageFiles(root: string, { appFiles, features, describe }: Catalog) {
  const find = (pattern: string) =>
    globSync(pattern, { cwd: root })
      .map((path) => path.replaceAll(sep, '/'))
      .sort()
  const ofApp = find(appFiles).map((file) => ({ file, ...describe(file) }))
  const ofFeatures = (folders: string) =>
    find(`${folders}/messages/*.json`)
      .map((file) => ({ file, locale: basename(file, '.json'), prefix: '' }))
      .filter(({ locale }) => ofApp.some((known) => known.locale === locale))
  return [...ofFeatures(features.tenon), ...ofApp, ...ofFeatures(features.product)]
}

function inspect(catalog: Catalog, message: unknown): { shape?: Shape; problem?: string } {
  if (typeof message !== 'string') return { problem: 'is malformed: a message is a string.' }
  if (message.trim() === '') return { problem: 'is empty. Translate it.' }
  try {
    return { shape: catalog.parse(message) }
  } catch (error) {
    return { problem: `is malformed: ${reasonOf(error)}.` }
  }
}

function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\s+/g, ' ')
}
