import { STATUS_CODES } from 'node:http'
import { brand } from '@repo/brand'
import {
  API_PREFIX,
  callersFor,
  errorBody,
  errorStatuses,
  takesIdempotencyKey,
  takesIfMatch,
} from '@repo/contracts'
import type { Access, ErrorCode, Reply, RouteDefinition } from '@repo/contracts'
import * as z from 'zod'
import { wireSchema } from './json-schema.ts'

const upload = {
  type: 'object',
  required: ['file'],
  properties: { file: { type: 'string', format: 'binary' } },
}
const uploadBody = { required: true, content: { 'multipart/form-data': { schema: upload } } }

export function describeApi(routes: [string, RouteDefinition][]): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const [name, route] of routes) {
    const operations = (paths[API_PREFIX + route.path.replace(/:(\w+)/g, '{$1}')] ??= {})
    operations[route.method.toLowerCase()] = describeRoute(name, route)
  }
  return {
    openapi: '3.1.0',
    info: { title: `${brand.name} API`, version: '1' },
    paths,
    components: {
      schemas: { Error: wireSchema(errorBody) },
      securitySchemes: {
        cookie: { type: 'apiKey', in: 'cookie', name: 'session' },
        bearer: { type: 'http', scheme: 'bearer' },
      },
    },
  }
}

function describeRoute(name: string, route: RouteDefinition): object {
  return {
    operationId: name,
    summary: route.summary,
    description: describeAccess(route.access),
    tags: [route.path.replace('/tenant/:tenantId/', '/').split('/')[1]],
    security: route.access === 'public' ? [] : [{ cookie: [] }, { bearer: [] }],
    parameters: [...pathParameters(route), ...queryParameters(route), ...headerParameters(route)],
    requestBody:
      route.takes === 'file'
        ? uploadBody
        : route.body && { required: true, content: asJson(wireSchema(route.body)) },
    responses: { [route.response.status]: describeReply(route.response), ...describeErrors(route) },
  }
}

function describeAccess(access: Access): string {
  if (typeof access === 'object') {
    return 'admin' in access
      ? `For platform admins, with \`${access.admin}\`.`
      : `Needs the permission \`${access.permission}\`${access.or ? ` or \`${access.or}\`` : ''}.`
  }
  return {
    public: 'Open to anyone.',
    user: 'Open to anyone who is signed in.',
    member: 'Open to any member of the tenant.',
  }[access]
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

function describeReply({ status, schema, envelope, contentType }: Reply): object {
  if (contentType) return { description: STATUS_CODES[status], content: { [contentType]: {} } }
  const body = envelope === 'data' ? z.object({ data: schema }) : schema
  return {
    description: STATUS_CODES[status],
    content: envelope === 'empty' ? undefined : asJson(wireSchema(body)),
  }
}

function describeErrors(route: RouteDefinition): object {
  const { access, needs, feature, path, query, body, errors = [] } = route
  const codes: ErrorCode[] = [...errors, 'RATE_LIMITED']
  if (access !== 'public') codes.push('UNAUTHENTICATED', 'ACCOUNT_CHANGED')
  if (takesIfMatch(route)) codes.push('EDIT_CONFLICT')
  if (takesIdempotencyKey(route)) codes.push('IDEMPOTENCY_KEY_REUSED', 'IDEMPOTENCY_KEY_IN_USE')
  if (typeof access === 'object') codes.push('FORBIDDEN')
  const takes = callersFor(needs, { requiresStepUp: true })
  if (typeof access === 'object' && 'admin' in access)
    codes.push('BACK_OFFICE_REQUIRES_SECOND_FACTOR')
  if (!takes.impersonator) codes.push('NOT_WHILE_IMPERSONATING')
  if (!takes.staleSession) codes.push('FRESH_SIGN_IN_REQUIRED')
  if (feature) codes.push('FEATURE_NOT_ENTITLED')
  if (path.includes(':tenantId')) {
    codes.push('TENANT_ACCESS_DENIED', 'TENANT_SUSPENDED', 'TENANT_REQUIRES_SECOND_FACTOR')
  }
  if (/:(?!tenantId)/.test(path)) codes.push('NOT_FOUND')
  if (query ?? body) codes.push('VALIDATION_FAILED')
  return Object.fromEntries(
    [...Map.groupBy(codes, (code) => errorStatuses[code])].map(([status, group]) => [
      status,
      { description: group.join(', '), content: asJson({ $ref: '#/components/schemas/Error' }) },
    ]),
  )
}

function asJson(schema: object): object {
  return { 'application/json': { schema } }
}
