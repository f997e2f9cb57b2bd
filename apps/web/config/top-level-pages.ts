import { readdirSync } from 'node:fs'
import { findInFeatures, WEB } from './features'

/** The pages that share their place in the address with tenants, such as `pricing`. */
export function topLevelPages(root = WEB): string[] {
  const names = findInFeatures('pages', 'app/pages', root)
    .flatMap((folder) => readdirSync(folder))
    .map((file) => file.replace(/\.vue$/, ''))
    .filter((name) => name !== 'index' && !name.startsWith('['))
  return [...new Set(names)]
}
