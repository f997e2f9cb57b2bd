import { WEB } from '../files.ts'
import { noImport, noRawText, noSyntax, noTemplateSyntax } from './checks.ts'
import type { Guardrail } from './guardrail.ts'

const fetchWrappers = [`${WEB}/common/api/**`]
const asyncDataWrappers = [`${WEB}/**/use*{AsyncData,-async-data}.ts`]

const textAttributes = [
  'alt',
  'aria-label',
  'aria-description',
  'description',
  'empty',
  'help',
  'hint',
  'label',
  'legend',
  'placeholder',
  'text',
  'title',
]
const sameInEveryLanguage = /^[\d\s!-/:-@[-`{-~·•–—…×→←©]*$/

const everywhere = [`${WEB}/**/*.{ts,vue}`]
const components = [`${WEB}/**/*.vue`]

// Any file of an api/ folder, except the error that the client throws.
const apiModule = /^[.~@].*\/api(\/(?!api-error)|$)/
const rawFetch = [
  'Identifier[name=/^(\\$fetch|use(Lazy|Request)?Fetch)$/]',
  'CallExpression[callee.name="fetch"]',
  'MemberExpression[object.name=/^(window|globalThis)$/][property.name="fetch"]',
]
const callOf = (name: RegExp) => `CallExpression[callee.name=${String(name)}]`

export const webLayers: Guardrail[] = [
  {
    name: 'component-uses-composables',
    message: 'A component touches no store, API module or client. Call a composable that does.',
    files: components,
    checks: [
      ...noImport({ from: /^pinia$|\/stores(\/|$)/, allowTypes: true }),
      ...noImport({ from: apiModule, allowTypes: true }),
      noSyntax(callOf(/^use\w*(Store|Api|ApiClient)$/)),
    ],
  },
  {
    name: 'fetch-in-client',
    message: "Only common/api sends requests. Call the route from the feature's API module.",
    files: everywhere,
    except: fetchWrappers,
    checks: [
      noSyntax(...rawFetch),
      noTemplateSyntax(...rawFetch),
      ...noImport({ from: /^ofetch$/, allowTypes: true }),
    ],
  },
  {
    name: 'async-data-in-wrapper',
    message:
      'Use useAuthenticatedAsyncData, or its public counterpart, whose cache keys keep tenants and languages apart.',
    files: everywhere,
    except: asyncDataWrappers,
    checks: [noSyntax('Identifier[name=/^use(Lazy)?AsyncData$/]')],
  },
  {
    name: 'store-holds-state',
    message: 'A store only holds state. Do the I/O in a composable, and let it fill the store.',
    files: [`${WEB}/**/stores/**/*.ts`],
    checks: [
      ...noImport({ from: apiModule, allowTypes: true }),
      noSyntax(
        ':function[async=true]',
        callOf(/^(use\w*(Api|ApiClient|AsyncData|Cookie)|navigateTo)$/),
        'Identifier[name=/^(local|session)Storage$/]',
      ),
    ],
  },
  {
    name: 'patch-with-callback',
    message: '$patch merges an object deeply, and keeps keys that should go. Pass it a callback.',
    files: everywhere,
    checks: [
      noSyntax('CallExpression[callee.property.name="$patch"]:not([arguments.0.type=/Function/])'),
    ],
  },
  {
    name: 'translated-text',
    message:
      "Put this text in each file of the feature's messages folder, and show it with t('its.key').",
    files: components,
    checks: [noRawText(textAttributes, sameInEveryLanguage)],
  },
]
