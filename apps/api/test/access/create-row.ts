import { randomUUID } from 'node:crypto'
import { allRoutes } from '@repo/contracts'
import { actingAsWithTenant, createTenantMember, outcome } from '#testing'
import { wireSchema } from '../../src/platform/openapi/json-schema.ts'

/** Makes the row that `:param` names, by posting the least that the list before it accepts. */
export async function createThroughApi(tenant, path, param) {
  const list = path.split(`/:${param}`)[0]
  const [, route] = allRoutes().find(([, r]) => r.method === 'POST' && r.path === list) ?? []
  const admin = actingAsWithTenant(await createTenantMember(tenant, 'admin'))
  const body = route?.body && sampleOf(wireSchema(route.body))
  const response = await admin.post(list.replace(':tenantId', '{id}'), body)
  if (response.status === 201) return response.body.data
  throw new Error(
    `POST ${list} answered ${outcome(response)}. In the feature’s access.fixtures.ts, export rows = { ${param}: (tenant) => … }`,
  )
}

export function sampleOf(schema) {
  const given = schema.examples ?? schema.enum
  if (given) return given[0]
  if (schema.type === 'object') {
    const { required = [], properties } = schema
    return Object.fromEntries(required.map((name) => [name, sampleOf(properties[name])]))
  }
  return { string: randomUUID(), integer: 1, boolean: true, array: [] }[schema.type] ?? null
}
