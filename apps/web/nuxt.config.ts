import { brand } from '@repo/brand'
import { languagesOrExit } from './config/languages'
import { allPublicPages, pageRules } from './config/page-rules'
import { topLevelPages } from './config/top-level-pages'

const { locales, defaultLocale, fallbackLocale } = languagesOrExit()

export default defineNuxtConfig({
  compatibilityDate: '2026-12-01',
  modules: ['@nuxt/ui', '@nuxtjs/i18n', '@pinia/nuxt'],
  css: ['~/assets/main.css'],
  telemetry: false,
  devtools: { enabled: false },

  // Our own code is imported by name, so that lint can hold the layers apart.
  components: { dirs: [] },
  imports: { scan: false },
  pinia: { storesDirs: [] },

  // Each is set at run time by its NUXT_ variable, such as NUXT_API_URL.
  runtimeConfig: {
    apiUrl: 'http://127.0.0.1:3001',
    trustedProxies: '',
    languages: { supported: locales.map(({ code }) => code), default: defaultLocale },
    topLevelPages: topLevelPages(),
    publicPages: allPublicPages(),
    public: { appUrl: 'http://localhost:3000', defaultCurrency: 'EUR', fallbackLocale },
  },

  app: {
    head: {
      style: [{ textContent: `:root{--brand:${brand.color}}` }],
      // Zod tries `new Function` as the first schema is built, before any plugin could stop it.
      script: [{ textContent: 'globalThis.__zod_globalConfig={jitless:true}' }],
    },
  },
  routeRules: pageRules(locales.map(({ code }) => code)),
  watch: [/^features\/.+\/page-rules\.json$/],
  experimental: {
    payloadExtraction: false,
    early404: true,
    // A page's scripts are fetched when its link is pointed at, not for every link in sight.
    defaults: { nuxtLink: { prefetchOn: { interaction: true, visibility: false } } },
  },
  vue: { optionsApi: false },

  nitro: {
    compressPublicAssets: true,
    typescript: { tsConfig: { exclude: ['../**/*.test.ts'] } },
    // Every query string is a cached page of its own, so the cache needs a bound.
    storage: { cache: { driver: 'lru-cache', max: 500 } },
  },

  i18n: {
    locales,
    defaultLocale,
    // modules/feature-messages.ts writes it.
    langDir: 'generated',
    strategy: 'prefix',
    // Its detection sets a cookie on pages that we cache. server/middleware redirects instead.
    detectBrowserLanguage: false,
    experimental: { localeDetector: 'locale-detector.ts', typedPages: false },
  },

  // Fonts and icons are bundled: a page asks nothing of another host.
  ui: { fonts: false, experimental: { componentDetection: true } },
  icon: {
    provider: 'none',
    serverBundle: false,
    clientBundle: { scan: { globInclude: ['app/**/*.{vue,ts}'] } },
  },

  // Vite reloads the page when it meets a dependency that is not listed here.
  vite: {
    optimizeDeps: {
      include: [
        'zod',
        'uqr',
        '@simplewebauthn/browser',
        '@nuxt/ui > reka-ui',
        ...['ability', 'ability/extra', 'prisma/runtime'].map(
          (name) => `@repo/contracts > @casl/${name}`,
        ),
      ],
    },
  },
  $development: {
    // Tailwind writes the prefixes that a current browser needs.
    postcss: { plugins: { autoprefixer: false } },
    // Nuxt would compile every page ahead, while the first visitor waits for one.
    vite: { warmupEntry: false },
  },

  hooks: {
    // Otherwise a public page has the browser fetch the signed-in pages' scripts too.
    'build:manifest'(manifest) {
      for (const chunk of Object.values(manifest)) chunk.prefetch = false
    },
    // Nuxt UI has reka-ui transpiled, which outside a build takes its hundreds of files one by one.
    ready({ options: { dev, test, build } }) {
      if (dev || test) build.transpile = build.transpile.filter((name) => name !== 'reka-ui')
    },
  },

  typescript: {
    tsConfig: {
      compilerOptions: { allowImportingTsExtensions: true },
      exclude: ['../**/*.test.ts'],
    },
    nodeTsConfig: { include: ['../config'], exclude: ['../**/*.test.ts'] },
  },
})
