import { API, WEB } from '../files.ts'
import { noSyntax, noTemplateSyntax } from './checks.ts'
import type { Guardrail } from './guardrail.ts'

/** Where a platform role is turned into its two columns. */
const storedPlatformRole = [`${API}/modules/identity/domain/platform-role.ts`]

const builtInName = 'Literal[value=/^(owner|admin|member)$/i]'
const aboutRole = ':has(Identifier[name=/[rR]ole|^builtIn$/])'
const equality = 'BinaryExpression[operator=/^[!=]==?$/]'
const roleName =
  ':matches(Identifier[name="roleName"], MemberExpression[property.name="roleName"], MemberExpression[property.name="name"]:matches([object.name="role"], [object.property.name="role"]))'
const search = 'CallExpression[callee.property.name=/^(includes|has)$/]'

const comparisons = [
  `${equality}${aboutRole} > ${builtInName}`,
  `${equality}:has(> ${roleName}) > Literal[value=/\\S/][value=type(string)]`,
  `${search}${aboutRole} > ${builtInName}`,
  `${search}${aboutRole} > MemberExpression ArrayExpression > ${builtInName}`,
  `SwitchStatement:has(> .discriminant${aboutRole}) > SwitchCase > ${builtInName}`,
]

export const roles: Guardrail = {
  name: 'permission-not-role',
  message:
    "Ask for a permission, with can('…') or the route's access rule: a tenant's own roles have other names. A feature declares its permissions in its feature.ts, in packages/contracts.",
  files: [`${API}/{modules,product}/**/*.ts`, `${WEB}/**/*.{ts,vue}`],
  except: storedPlatformRole,
  checks: [noSyntax(...comparisons), noTemplateSyntax(...comparisons)],
}
