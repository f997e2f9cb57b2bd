import { noImport } from './checks.ts'
import type { Guardrail } from './guardrail.ts'
import { noDependency } from './import-checks.ts'

export const packages = (root: string): Guardrail => ({
  name: 'packages-know-no-app',
  message: 'A package imports nothing from apps/ or e2e/. Move the shared code into a package.',
  files: ['packages/**/*.{ts,js}'],
  includesTests: true,
  checks: [
    ...noImport({ from: /^@repo\/(api|web|e2e)(\/|$)/ }),
    noDependency(root, (_importer, imported) => /^(apps|e2e)\//.test(imported)),
  ],
})
