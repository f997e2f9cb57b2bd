import { noImport } from './checks.ts'
import type { Guardrail } from './guardrail.ts'

export const contracts: Guardrail = {
  name: 'contracts-zod-only',
  message:
    'The contracts run in the browser and on the server, and depend on zod and CASL alone. Put this code in the app that needs it.',
  files: ['packages/contracts/src/**/*.ts'],
  checks: noImport({ from: /^(?!\.|zod(\/|$)|@casl\/(ability|prisma\/runtime))|^\.\.\/.*\/src\// }),
}
