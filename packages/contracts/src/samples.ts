import * as z from 'zod'
import { toWire } from './codec/keys.ts'
import type { RouteDefinition } from './http/route.ts'
import { allRoutes } from './routes.ts'

/** Calls a path under the tenant, such as `customers`, and gives the response's `data`. */
export type TenantCall = (method: 'get' | 'post', path: string, body?: unknown) => Promise<unknown>

interface Shape {
  type?: string
  format?: string
  examples?: unknown[]
  enum?: unknown[]
  required?: string[]
  properties?: Record<string, Shape>
  /** Of a text for each locale. */
  propertyNames?: Shape
  'x-list'?: string
}

/** For tests: makes a row in one of the tenant's lists, with the rows that it needs. A member is found instead. */
export async function createSampleRow(call: TenantCall, list: string): Promise<{ id: string }> {
  if (list === 'team/members') return ((await call('get', list)) as [{ id: string }])[0]
  const route = creatorOf(list)
  if (!route) return (await call('post', list)) as { id: string }
  const path = await samplePath(call, list)
  return (await call('post', path, await sampleBody(call, route))) as { id: string }
}

/** For tests: `customers` as it is, and for `comments` the list of a new ticket. */
export async function samplePath(call: TenantCall, list: string): Promise<string> {
  const [, parent] = /^\/tenant\/:tenantId\/([\w-]+)\/:/.exec(creatorOf(list)?.path ?? '') ?? []
  return parent ? `${parent}/${(await createSampleRow(call, parent)).id}/${list}` : list
}

/** For tests: the least that the route accepts, in JSON's spelling. */
export async function sampleBody(call: TenantCall, { body: schema }: RouteDefinition) {
  if (!schema) return undefined
  const shapes = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) as Shape
  const body: Record<string, unknown> = {}
  for (const name of shapes.required ?? []) {
    const shape = shapes.properties?.[name] ?? {}
    body[name] = shape['x-list']
      ? (await createSampleRow(call, shape['x-list'])).id
      : sampleOf(shape)
  }
  return toWire(schema, body)
}

/** For tests: the route that creates a row of this list, which may be under a parent. */
export function creatorOf(list: string): RouteDefinition | undefined {
  const posts = allRoutes().flatMap(([, route]) => (route.method === 'POST' ? route : []))
  const nested = new RegExp(`^/tenant/:tenantId/[\\w-]+/:\\w+/${list}$`)
  return (
    posts.find(({ path }) => path === `/tenant/:tenantId/${list}`) ??
    posts.find(({ path }) => nested.test(path))
  )
}

/** For tests: the least that a JSON Schema accepts. */
export function sampleOf(shape: Shape): unknown {
  const { type = '', format = '', required = [], properties = {} } = shape
  const given = shape.examples ?? shape.enum
  if (given) return given[0]
  if (shape.propertyNames) return { en: sampleOf({ type: 'string' }) }
  if (type === 'object')
    return Object.fromEntries(required.map((name) => [name, sampleOf(properties[name] ?? {})]))
  const unique = (globalThis as unknown as { crypto: { randomUUID(): string } }).crypto.randomUUID()
  const formats: Record<string, string> = {
    email: `${unique}@example.test`,
    uri: `https://example.test/${unique}`,
  }
  const types: Record<string, unknown> = {
    string: formats[format] ?? unique,
    integer: 1,
    boolean: true,
    array: [],
  }
  return types[type] ?? null
}
