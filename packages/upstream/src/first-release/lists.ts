// The first release registered a feature by lines in Tenon's own lists, which have since emptied.
// This folder keeps such lines through a merge. Delete it when no product has them any more.
import { API, CONTRACTS } from '@repo/features'
import type { Part } from '../parts.ts'
import { allowances, bracketed, fieldsOf, statements, type List } from './items.ts'
import { mergeItems } from './merge-items.ts'

const named = (...names: string[]) =>
  bracketed(new RegExp(`\\bconst (${names.join('|')})\\b.*? = [[{]`))
const imports = statements('import')
const grantsOf = (plan: string) => bracketed(new RegExp(`${plan}[^]*?grants: \\{`))

const LISTS: Record<string, List[]> = {
  [`${CONTRACTS}/features.ts`]: [statements('export')],
  [`${CONTRACTS}/access/permissions.ts`]: [named('holders')],
  [`${CONTRACTS}/access/admin-permissions.ts`]: [named('adminPermissions', 'own')],
  [`${CONTRACTS}/http/errors.ts`]: [named('errorStatuses', 'statuses')],
  [`${CONTRACTS}/audit/actions.ts`]: [named('auditTargets', 'withoutEvent')],
  [`${CONTRACTS}/pages.ts`]: [named('pages'), named('reservedSlugs')],
  [`${API}/app.module.ts`]: [imports, bracketed(/imports: \[/)],
  [`${API}/platform/config/settings.ts`]: [
    allowances(/(?<=allowances\.prefault\(\s*(withDeclared\()?)\s*'.*'(,\s*)?/, "'"),
  ],
  '.env.example': [allowances(/(?<=^# ALLOWANCES_WITHOUT_PLAN=).*/m)],
  [`${API}/modules/demo/domain/demo-catalog.ts`]: [
    named('features'),
    ...['const pro =', "slug: 'free'", "slug: 'starter'", "slug: 'metered'"].map(grantsOf),
  ],
  'apps/api/test/global-tables.ts': [named('sharedTables'), named('guardedTables')],
  'apps/api/test/access/expected.ts': [named('allowedRoles'), named('publicRoutes')],
  'apps/api/test/access/world.ts': [imports, named('rows'), named('bodies')],
  'apps/api/test/audit/changes.ts': [imports, named('changes')],
  'packages/lint/src/guardrails/api-layers.ts': [named('crossTenantPlaces')],
  'packages/lint/src/guardrails/api-modules.ts': [named('moduleOrder')],
  'apps/web/app/menu.ts': [bracketed(/const entries = .*=> \[/)],
}

export function firstReleaseParts(path: string, base: string, removed: string[]): Part[] {
  const models = path.endsWith('.prisma') ? base.match(/(?<=^model )\w+/gm) : undefined
  return (models?.map(fieldsOf) ?? LISTS[path] ?? []).map((list) => ({
    find: list.find,
    merge: (versions) => mergeItems(list, versions, removed),
  }))
}
