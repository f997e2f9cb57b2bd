import vueI18n from '@intlify/eslint-plugin-vue-i18n'
import type { Rule } from 'eslint'
import pluginVue from 'eslint-plugin-vue'
import { builtinRules } from 'eslint/use-at-your-own-risk'
import type { Check } from './guardrail.ts'

interface ImportPattern {
  from: RegExp
  names?: RegExp
  allowTypes?: boolean
}

// eslint-disable-next-line @typescript-eslint/no-deprecated -- ESLint has no other way to reach its rules.
const core = (name: string) => builtinRules.get(name)

function check(rule: unknown, ...options: unknown[]): Check {
  if (!rule) throw new Error('A rule that a guardrail builds on is gone from ESLint or its plugin.')
  return { rule: rule as Rule.RuleModule, options }
}

export function noImport({ from, names, allowTypes = false }: ImportPattern): Check[] {
  const pattern = {
    regex: from.source,
    caseSensitive: true,
    importNamePattern: names?.source,
    allowTypeImports: allowTypes,
  }
  const statically = check(core('no-restricted-imports'), { patterns: [pattern] })
  if (names) return [statically]
  // A selector's regular expression cannot hold a slash.
  const source = from.source.replace(/\\?\//g, '\\x2f')
  return [statically, noSyntax(`ImportExpression[source.value=/${source}/]`)]
}

export function noSyntax(...selectors: string[]): Check {
  return check(core('no-restricted-syntax'), ...selectors)
}

export function noTemplateSyntax(...selectors: string[]): Check {
  return check(pluginVue.rules['no-restricted-syntax'], ...selectors)
}

export function noProperty(object: string, property: string): Check {
  return check(core('no-restricted-properties'), { object, property })
}

export function noRawText(attributes: string[], ignore: RegExp): Check {
  return check(vueI18n.rules['no-raw-text'], {
    attributes: { '/.+/': attributes },
    ignorePattern: ignore.source,
  })
}
