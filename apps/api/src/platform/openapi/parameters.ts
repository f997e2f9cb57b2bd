import { takesIdempotencyKey, takesIfMatch, type RouteDefinition } from '@repo/contracts'
import { wireSchema } from './json-schema.ts'

export function parametersOf(route: RouteDefinition): object[] {
  return [...pathParameters(route), ...queryParameters(route), ...headerParameters(route)]
}

function pathParameters({ path }: RouteDefinition): object[] {
  return [...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string', format: name?.endsWith('Id') ? 'uuid' : undefined },
  }))
}

function queryParameters({ query }: RouteDefinition): object[] {
  const { properties = {}, required = [] } = query ? wireSchema(query) : {}
  return Object.entries(properties).flatMap(([name, schema]) =>
    typeof schema === 'object' && schema.type === 'object'
      ? Object.entries(schema.properties ?? {}).map(([key, inner]) => ({
          name: `${name}[${key}]`,
          in: 'query',
          schema: inner,
        }))
      : [{ name, in: 'query', required: required.includes(name), schema }],
  )
}

function headerParameters(route: RouteDefinition): object[] {
  const headers = [
    takesIfMatch(route) && ['If-Match', 'The ETag of the version that the change was made from.'],
    takesIdempotencyKey(route) && [
      'Idempotency-Key',
      'For a day, a retry gets the first response.',
    ],
  ]
  return headers
    .filter((header) => header !== false)
    .map(([name, description]) => ({ name, in: 'header', description, schema: { type: 'string' } }))
}
