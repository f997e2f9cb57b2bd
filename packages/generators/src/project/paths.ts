export const TEMPLATES = new URL('../../templates/', import.meta.url)

/** The files that a generator reads or changes, from the repository's root. */
export const paths = {
  api: 'apps/api/src',
  apiMessages: 'apps/api/i18n',
  contracts: 'packages/contracts/src',
  endpoints: 'docs/api/endpoints.md',
  envExample: '.env.example',
  locales: 'packages/contracts/src/locales.ts',
  migrations: 'apps/api/prisma/migrations',
  released: 'packages/contracts/released.json',
  snapshot: 'apps/api/prisma/migrated.snapshot',
  uiLocales: 'apps/web/app/common/ui-locales.ts',
  webFeatures: 'apps/web/app/features',
  webMessages: 'apps/web/i18n/locales',
}

export type Homes = ReturnType<typeof homesOf>

/** All that is one feature's own: a product's, or one of Tenon's modules'. */
export function homesOf(slug: string, owner: 'product' | 'tenon' = 'product') {
  const isProduct = owner === 'product'
  return {
    module: `${paths.api}/${isProduct ? 'product' : 'modules'}/${slug}`,
    contract: `${paths.contracts}/${isProduct ? 'product/' : ''}${slug}`,
    web: `${paths.webFeatures}/${isProduct ? 'product' : 'core'}/${slug}`,
    browserTest: `e2e/tests/${slug}.spec.ts`,
  }
}
