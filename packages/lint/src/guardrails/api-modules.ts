import { API } from '../files.ts'
import { noImport, noSyntax } from './checks.ts'
import type { Guardrail } from './guardrail.ts'
import { noCycle, noDependency, onlyThroughIndex } from './import-checks.ts'

/** Lowest first. A module may import those before it. */
const moduleOrder = [
  'audit',
  'payments',
  'identity',
  'tenancy',
  'catalog',
  'billing',
  'usage',
  'team',
  'layered-settings',
  'onboarding',
  'sso',
]

/** Unlisted modules share one rank, so none imports another. `demo` seeds them all. */
function rankOf(name: string): number {
  if (name === 'demo') return Infinity
  return moduleOrder.includes(name) ? moduleOrder.indexOf(name) : moduleOrder.length
}

const moduleOf = (path: string) => new RegExp(`^${API}/modules/([^/]+)`).exec(path)?.[1]

const isProduct = (path: string) => path.startsWith(`${API}/product/`)

function importsUpwards(importer: string, imported: string): boolean {
  const [from, to] = [moduleOf(importer), moduleOf(imported)]
  if (from && isProduct(imported)) return true
  return !!from && !!to && from !== to && rankOf(to) >= rankOf(from)
}

export function apiModules(root: string): Guardrail[] {
  const files = [`${API}/**/*.ts`]

  return [
    {
      name: 'platform-knows-no-module',
      message:
        'The platform knows no module. Move this code into the module, or let the module pass in what is needed.',
      files: [`${API}/platform/**/*.ts`],
      checks: [
        noDependency(root, (_importer, imported) => !!moduleOf(imported) || isProduct(imported)),
      ],
    },
    {
      name: 'module-order',
      message: `Modules depend one way: ${moduleOrder.join(', ')}, then the rest, which do not import each other, and none imports from product/. Read the table directly, or move the shared code down.`,
      files,
      checks: [noDependency(root, importsUpwards)],
    },
    {
      name: 'module-index',
      message:
        "Import from '#product/<name>', '#modules/<name>' or '#platform/<name>', and export what you need from its index.ts.",
      files,
      checks: [onlyThroughIndex(root, new RegExp(`^${API}/(modules|platform|product)/[^/]+/`))],
    },
    {
      // The other guardrails know these by their # names.
      name: 'import-by-name',
      message:
        "Import '#product/<name>', '#modules/<name>', '#platform/<name>' or '#prisma' by that name, and your own module's files directly.",
      files: [`${API}/{modules,product}/**/*.ts`],
      checks: noImport({ from: /^\.\.\/(.*\/)?(index\.ts$|generated\/)/ }),
    },
    {
      name: 'no-cycle',
      message:
        'Dependencies go one way. Move what both sides need into a third file, or a lower module.',
      files: [
        ...files,
        'packages/stripe-simulator/src/**/*.ts',
        'packages/contracts/src/product/**/*.ts',
      ],
      checks: [
        noCycle(root),
        noSyntax(
          'ImportSpecifier[imported.name="forwardRef"]',
          'MemberExpression[property.name="forwardRef"]',
        ),
      ],
    },
    {
      name: 'no-test-code',
      message:
        'This is for tests and the local stack, and must stay out of a production build. Use it from a *.test.ts file.',
      files,
      checks: noImport({ from: /^(#testing|@repo\/(stripe-simulator|local-stack))(\/|$)/ }),
    },
  ]
}
