import { existsSync, mkdirSync, readFileSync, renameSync, watch, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineNuxtModule, logger } from 'nuxt/kit'
import { WEB } from '../config/features'
import { languagesOrExit } from '../config/languages'
import { readMessages } from '../config/messages'

/** The `langDir` of nuxt.config.ts. */
const MERGED = join(WEB, 'i18n/generated')

/** Merges each language's messages into one file, so that the browser loads only one. */
export default defineNuxtModule({
  meta: { name: 'feature-messages' },
  setup(_options, nuxt) {
    const locales = languagesOrExit().locales.map(({ code }) => code)
    const isServing = nuxt.options.dev && !nuxt.options._prepare

    function mergeAll() {
      for (const locale of locales) {
        const file = join(MERGED, `${locale}.json`)
        try {
          save(file, JSON.stringify(readMessages(locale)))
        } catch (error) {
          // The development server keeps the last good messages until the file is fixed.
          if (!isServing || !existsSync(file)) throw error
          logger.error(error instanceof Error ? error.message : error)
        }
      }
    }

    mergeAll()
    if (!isServing) return

    nuxt.hook('builder:watch', (_event, path) => {
      if (/features\/[^/]+\/[^/]+\/messages/.test(path)) mergeAll()
    })
    // Nuxt reports changes in app/ only.
    const watcher = watch(join(WEB, 'i18n/locales'), mergeAll)
    nuxt.hook('close', () => watcher.close())
  },
})

/** A build or a test run may be reading the file, so it is replaced whole and only if it differs. */
function save(file: string, text: string): void {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return
  mkdirSync(MERGED, { recursive: true })
  const draft = `${file}.${process.pid}`
  writeFileSync(draft, text)
  renameSync(draft, file)
}
