import { STATUS_CODES } from 'node:http'
import { brand } from '@repo/brand'
import { allRoutes, API_PREFIX, errorBody, pageMeta, takesApiKey } from '@repo/contracts'
import type { Access, RouteDefinition } from '@repo/contracts'
import * as z from 'zod'
import { errorsOf } from './errors.ts'
import { introduction } from './introduction.ts'
import { wireSchema } from './json-schema.ts'
import { Models } from './models.ts'
import { parametersOf } from './parameters.ts'
import { describeWebhooks } from './webhooks.ts'

export interface DocumentOptions {
  /** A customer's has only what an API key can call. */
  audience: 'customers' | 'all'
  url: string
  cookieName: string
  requiresStepUp: boolean
}

/** Tenon's own groups, which come in this order after a product's. */
const GROUPS =
  `tenant team files audit-log webhook-endpoints webhook-events api-keys mcp settings logo
  entitlements usage subscription billing invoices catalog currencies site-settings domains sso
  scim-tokens scim-groups auth tenants invitations notifications stream pictures webhooks admin`.split(
    /\s+/,
  )

const upload = {
  type: 'object',
  required: ['file'],
  properties: { file: { type: 'string', format: 'binary' } },
}
const uploadBody = { required: true, content: { 'multipart/form-data': { schema: upload } } }

export function describeApi(options: DocumentOptions): object {
  const { audience, url, cookieName } = options
  const routes = allRoutes().filter(
    ([, route]) => audience === 'all' || takesApiKey(route, options) || route.cacheSeconds,
  )
  const models = new Models({ error: errorBody, pageMeta })
  const paths: Record<string, Record<string, object>> = {}
  for (const [name, route] of routes.toSorted(([, a], [, b]) => a.path.localeCompare(b.path))) {
    const operations = (paths[API_PREFIX + route.path.replace(/:(\w+)/g, '{$1}')] ??= {})
    operations[route.method.toLowerCase()] = describeRoute(name, route, models, options)
  }
  const groups = [...new Set(routes.map(([, route]) => groupOf(route)))].sort(
    (a, b) => GROUPS.indexOf(a) - GROUPS.indexOf(b) || a.localeCompare(b),
  )

  return {
    openapi: '3.1.0',
    info: { title: `${brand.name} API`, version: '1', description: introduction },
    servers: [{ url }],
    tags: groups.map((name) => ({ name, 'x-displayName': titleOf(name) })),
    paths,
    webhooks: groups.includes('webhook-endpoints') ? describeWebhooks(models) : undefined,
    components: {
      schemas: Object.fromEntries(
        Object.entries(models.schemas).sort(([a], [b]) => a.localeCompare(b)),
      ),
      securitySchemes: {
        bearer: {
          type: 'http',
          scheme: 'bearer',
          description: audience === 'all' ? 'An API key, or a user’s access token.' : 'An API key.',
        },
        cookie: audience === 'all' ? { type: 'apiKey', in: 'cookie', name: cookieName } : undefined,
      },
    },
  }
}

function groupOf({ path }: RouteDefinition): string {
  const [, first = '', param, child] = path.replace('/tenant/:tenantId/', '/').split('/')
  // A product's child, such as a ticket's comments, has a group of its own.
  return param?.startsWith(':') && child && !GROUPS.includes(first) ? child : first
}

const titleOf = (group: string) =>
  group.replaceAll('-', ' ').replace(/^(api|mcp|sso|scim)\b|^./, (start) => start.toUpperCase())

function describeRoute(
  name: string,
  route: RouteDefinition,
  models: Models,
  { audience }: DocumentOptions,
) {
  const security = audience === 'all' ? [{ cookie: [] }, { bearer: [] }] : [{ bearer: [] }]
  const error = asJson(models.sent(errorBody))
  const errors = [...errorsOf(route)].map(
    ([status, codes]) => [status, { description: codes.join(', '), content: error }] as const,
  )
  return {
    operationId: name,
    summary: route.summary,
    description: describeAccess(route.access),
    tags: [groupOf(route)],
    security: route.access === 'public' ? [] : security,
    parameters: parametersOf(route),
    requestBody:
      route.takes === 'file'
        ? uploadBody
        : route.body && { required: true, content: asJson(wireSchema(route.body)) },
    responses: { ...describeSuccess(route, models), ...Object.fromEntries(errors) },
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

function describeSuccess({ response, cacheSeconds }: RouteDefinition, models: Models): object {
  const { status, schema, envelope, contentType } = response
  const as = (code: number, content?: object) => ({
    [code]: { description: STATUS_CODES[code], content },
  })
  if (contentType === 'application/octet-stream') {
    const anyFile = { '*/*': {} }
    return { ...as(status, anyFile), ...as(206, anyFile), ...as(304) }
  }
  if (contentType) return as(status, { [contentType.replace(/;.*/, '')]: {} })
  if (envelope === 'empty') return as(status)
  const body = models.sent(envelope === 'data' ? z.object({ data: schema }) : schema)
  return { ...as(status, asJson(body)), ...(cacheSeconds && as(304)) }
}

function asJson(schema: object): object {
  return { 'application/json': { schema } }
}
