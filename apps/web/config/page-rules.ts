import type { NuxtConfig } from 'nuxt/schema'
import { featurePages } from './page-kinds'
import { publicPages } from './public-pages'

/** The pages in app/pages with a secret in their URL. A feature lists its own in page-rules.json. */
const tokenPages = ['/invitations']
const secretHeaders = { 'Cache-Control': 'no-store', 'Referrer-Policy': 'no-referrer' }

export const allPublicPages = () => [...publicPages, ...featurePages('public')]

export function pageRules(locales: string[]): NuxtConfig['routeRules'] {
  const rules: NuxtConfig['routeRules'] = {}
  // Nitro renders a cached page without the visitor's headers, and never keeps an error.
  const cache = process.env.NODE_ENV === 'production' && { maxAge: 10, swr: false }
  for (const locale of locales) {
    rules[`/${locale}/**`] = { ssr: false, headers: { 'X-Robots-Tag': 'noindex' } }
    for (const page of allPublicPages()) {
      rules[`/${locale}${page}`] = { ssr: true, cache, headers: { 'X-Robots-Tag': 'all' } }
    }
    for (const page of [...tokenPages, ...featurePages('secret')]) {
      rules[`/${locale}${page}`] = { headers: secretHeaders }
    }
  }
  return rules
}
