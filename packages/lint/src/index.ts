import { type Config, defineConfig, globalIgnores } from 'eslint/config'
import { apiLayers } from './guardrails/api-layers.ts'
import { apiModules } from './guardrails/api-modules.ts'
import { billing } from './guardrails/billing.ts'
import { contracts } from './guardrails/contracts.ts'
import { enforce } from './guardrails/guardrail.ts'
import { packages } from './guardrails/packages.ts'
import { roles } from './guardrails/roles.ts'
import { webFeatures } from './guardrails/web-features.ts'
import { webLayers } from './guardrails/web-layers.ts'
import { typescript } from './typescript.ts'
import { vue } from './vue.ts'

export function createConfig(root: string): Config[] {
  return defineConfig(
    globalIgnores([
      '**/{dist,.nuxt,.output,.turbo,.data,test-results,playwright-report}/',
      '{apps/api,packages/contracts}/src/generated/',
    ]),
    {
      linterOptions: { reportUnusedDisableDirectives: 'error' },
    },
    typescript(root),
    vue(root),
    enforce([
      ...apiModules(root),
      ...apiLayers,
      ...webFeatures(root),
      ...webLayers,
      billing,
      contracts,
      packages(root),
      roles,
    ]),
  )
}
