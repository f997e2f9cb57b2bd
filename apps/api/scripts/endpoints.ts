import { API_PREFIX, type RouteDefinition } from '@repo/contracts'
import { nameOfAccess } from './describe-release.ts'

const HEADING = `# Endpoints

\`pnpm api:endpoints\` writes this page from the route table; do not edit it. Paths are under \`${API_PREFIX}\`. A running API shows every field at \`/api/docs\`.

A route is open to anyone (\`public\`), to anyone signed in (\`user\`), to any member of the tenant (\`member\`), or to those who hold the permission named. [Needs](../access.md#callers) says whether it takes an API key, an impersonator or a stale session. The errors listed are its own, beside the [general ones](contracts.md#errors).
`

const COLUMNS =
  '| Route | Name | Does | Access | Needs | Errors |\n| --- | --- | --- | --- | --- | --- |'

export function describeEndpoints(routes: [string, RouteDefinition][]): string {
  const address = ({ path, method }: RouteDefinition) => `${path} ${method}`
  const sorted = routes.toSorted(([, a], [, b]) => (address(a) < address(b) ? -1 : 1))
  const sections = [...Map.groupBy(sorted, ([, { path }]) => sectionOf(path))].map(
    ([section, members]) => `## ${section}\n\n${COLUMNS}\n${members.map(row).join('\n')}\n`,
  )
  return [HEADING, ...sections].join('\n')
}

function sectionOf(path: string): string {
  return (
    /^(?:\/tenant\/:tenantId(?=\/)|\/admin(?=\/))?\/[^/]+/
      .exec(path)?.[0]
      .replace(':tenantId', '{id}') ?? path
  )
}

function row([name, { method, path, summary, access, needs, feature, errors = [] }]: [
  string,
  RouteDefinition,
]): string {
  const cells = [
    code(`${method} ${path.replace(/:(\w+)/g, '{$1}')}`),
    code(name),
    summary.replaceAll('|', '\\|'),
    code(nameOfAccess(access)) +
      (typeof access === 'object' && 'or' in access ? ` or ${code(String(access.or))}` : '') +
      (feature ? `, with ${code(feature)} in the plan` : ''),
    needs ? code(needs) : '',
    errors.map(code).join(', '),
  ]
  return `| ${cells.join(' | ')} |`
}

function code(text: string): string {
  return `\`${text}\``
}
