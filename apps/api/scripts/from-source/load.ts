import { enableCompileCache, registerHooks, setSourceMapsSupport } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

/** The code of each file, by its name. */
export type Bundle = Record<string, string>

/** Where the bundle seems to be. It stays in memory, so no run can meet an earlier one's. */
export const FOLDER = join(import.meta.dirname, '../../in-memory')

const BASE = `${pathToFileURL(FOLDER).href}/`

/** Runs the API's command line in this process. */
export async function load(bundle: Bundle): Promise<void> {
  // Node checks each entry against the code that it was made from.
  enableCompileCache(join(FOLDER, '../node_modules/.cache/node'))
  setSourceMapsSupport(true, { nodeModules: false })

  const sourceAt = (url: string) =>
    url.startsWith(BASE) ? bundle[url.slice(BASE.length)] : undefined
  registerHooks({
    resolve(specifier, context, next) {
      const url = URL.parse(specifier, context.parentURL)?.href ?? ''
      return sourceAt(url) === undefined ? next(specifier, context) : { url, shortCircuit: true }
    },
    load(url, context, next) {
      const source = sourceAt(url)
      if (source === undefined) return next(url, context)
      return { format: 'module', source, shortCircuit: true }
    },
  })
  await import(`${BASE}main.js`)
}
