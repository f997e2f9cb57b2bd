import { allRoutes } from '@repo/contracts'
import supertest from 'supertest'
import { expect, test } from 'vitest'
import { app, useApp } from '#testing'

useApp()

const read = async (name = 'openapi.json') =>
  (await supertest(app.url).get(`/api/${name}`).expect(200)).body

test('the OpenAPI document has every route', async () => {
  const operations = Object.values((await read()).paths).flatMap(Object.values)

  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(
    allRoutes()
      .map(([name]) => name)
      .sort(),
  )
})

test('it describes what travels: snake_case keys, envelopes and bracketed filters', async () => {
  const { paths, components } = await read()
  const checkout = paths['/api/v1/tenant/{tenantId}/subscription/checkout'].post
  const members = paths['/api/v1/tenant/{tenantId}/team/members']

  expect(checkout.requestBody.content['application/json'].schema.required).toEqual([
    'plan_id',
    'currency',
  ])
  expect(checkout.responses[409].description).toContain('ALREADY_SUBSCRIBED')
  expect(members.get.parameters.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['per_page', 'filter[search]']),
  )
  expect(
    members.get.responses[200].content['application/json'].schema.properties.data.items,
  ).toEqual({ $ref: '#/components/schemas/TeamMember' })
  expect(components.schemas.TeamMember.properties).toMatchObject({
    joined_at: { type: 'string', format: 'date-time' },
  })
})

test('the customers’ document has what a key can call, and no more', async () => {
  const { paths, servers, tags } = await read('openapi.customers.json')
  const names = Object.values(paths)
    .flatMap(Object.values)
    .map(({ operationId }) => operationId)

  expect(names).toEqual(expect.arrayContaining(['getTenant', 'inviteMember', 'listPlans']))
  expect(
    names.filter((name) => ['login', 'getAccount', 'createApiKey', 'leaveTeam'].includes(name)),
  ).toEqual([])
  expect(Object.keys(paths).join()).not.toContain('/admin')
  expect(tags.map(({ name }) => name).join()).toMatch(/tenant,team.*invoices/)
  expect(servers).toEqual([{ url: app.config.env.APP_URL }])
})

test('the reference page loads its script from the API itself', async () => {
  const page = await supertest(app.url).get('/api/docs').redirects(1).expect(200)
  const scripts = [...page.text.matchAll(/src="([^"]+)"/g)].map(([, src]) => src)

  expect(scripts).toHaveLength(1)
  const script = new URL(scripts[0], `${app.url}/api/docs/`)
  expect(script.origin).toBe(app.url)
  await supertest(app.url).get(script.pathname).expect(200)
})
