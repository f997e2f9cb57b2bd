import * as z from 'zod'
import { toWire } from './codec/keys.ts'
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
  'x-list'?: string
}

/** For tests: makes a row in one of the tenant's lists, with the rows that it needs. A member is found instead. */
export async function createSampleRow(call: TenantCall, list: string): Promise<{ id: string }> {
  if (list === 'team/members') return ((await call('get', list)) as [{ id: string }])[0]
  const [, route] =
    allRoutes().find(
      ([, { method, path }]) => method === 'POST' && path === `/tenant/:tenantId/${list}`,
    ) ?? []
  if (!route?.body) return (await call('post', list)) as { id: string }

  const { required = [], properties = {} } = z.toJSONSchema(route.body, {
    io: 'input',
    unrepresentable: 'any',
  }) as Shape
  const body: Record<string, unknown> = {}
  for (const name of required) {
    const shape = properties[name] ?? {}
    body[name] = shape['x-list']
      ? (await createSampleRow(call, shape['x-list'])).id
      : sampleOf(shape)
  }
  return (await call('post', list, toWire(route.body, body))) as { id: string }
}

/** For tests: the least that a JSON Schema accepts. */
export function sampleOf(shape: Shape): unknown {
  const { type = '', format = '', required = [], properties = {} } = shape
  const given = shape.examples ?? shape.enum
  if (given) return given[0]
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
