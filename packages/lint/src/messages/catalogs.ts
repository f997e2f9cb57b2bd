import { basename, dirname } from 'node:path'
import { auditActions, errorStatuses, permissions, problemKeys } from '@repo/contracts'
import { API, WEB } from '../files.ts'
import { parseIcu, parseVueI18n, type Shape } from './syntax.ts'

/** Where an app keeps its messages, and how it uses them. Paths start at the repository's root. */
export interface Catalog {
  /** The app's own files. They decide which languages there are. */
  appFiles: string
  /** Tenon's and the product's feature folders, each of which may have messages/<locale>.json. */
  features: { tenon: string; product: string }
  sourceFiles: string
  /** Describes one of `appFiles`. */
  describe: (file: string) => { locale: string; prefix: string }
  /** The one of `appFiles` that would hold a key. */
  fileFor: (locale: string, key: string) => string
  parse: (message: string) => Shape
  /** By prefix, the keys that code builds from a list in the contracts. */
  listed: Record<string, readonly string[]>
}

export const catalogs: Catalog[] = [
  {
    appFiles: 'apps/web/i18n/locales/*.json',
    features: {
      tenon: `${WEB}/features/{foundation,core}/*`,
      product: `${WEB}/features/product/*`,
    },
    sourceFiles: 'apps/web/{app,server}/**/*.{ts,vue}',
    describe: (file) => ({ locale: basename(file, '.json'), prefix: '' }),
    fileFor: (locale) => `apps/web/i18n/locales/${locale}.json`,
    parse: parseVueI18n,
    listed: {
      'validation.': problemKeys,
      'permissions.': permissions,
      'permissionGroups.': permissions.map((permission) => permission.replace(/\..*/, '')),
      'audit.actions.': auditActions,
    },
  },
  {
    appFiles: 'apps/api/i18n/*/*.json',
    features: { tenon: `${API}/modules/*`, product: `${API}/product/*` },
    sourceFiles: `${API}/**/*.ts`,
    describe: (file) => ({
      locale: basename(dirname(file)),
      prefix: `${basename(file, '.json')}.`,
    }),
    fileFor: (locale, key) => `apps/api/i18n/${locale}/${key.replace(/\..*/, '')}.json`,
    parse: parseIcu,
    listed: { 'validation.': problemKeys, 'errors.': Object.keys(errorStatuses) },
  },
]
