import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client'
import { allRoutes } from '@repo/contracts'
import { describe, expect, onTestFinished, test } from 'vitest'
import { actingAs, actingAsWithTenant, app, bearing, client, createApiKey } from '#testing'
import { createUserWithTenant, outcome, useApp } from '#testing'

useApp()

const PING = { jsonrpc: '2.0', id: 1, method: 'ping' }

describe.each([
  ['2025-11-25', 'legacy'],
  ['2026-07-28', { pin: '2026-07-28' }],
])('the official client, on protocol %s', (version, mode) => {
  async function connect(held?) {
    const { user, tenant } = await createUserWithTenant()
    const headers = { authorization: `Bearer ${await createApiKey(user, tenant, held)}` }
    const url = new URL(`${app.url}/api/v1/tenant/${tenant.id}/mcp`)
    const assistant = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } })
    await assistant.connect(new StreamableHTTPClientTransport(url, { requestInit: { headers } }))
    onTestFinished(() => assistant.close())
    const call = (name, input) => assistant.callTool({ name, arguments: input })
    return { assistant, call, user, tenant, tools: (await assistant.listTools()).tools }
  }

  test('gets a flat tool for each route, and none that manages the team, payment or credentials', async () => {
    const { assistant, tools } = await connect()
    const routes = Object.fromEntries(allRoutes())
    const names = tools.map(({ name }) => name)

    expect(assistant.getNegotiatedProtocolVersion()).toBe(version)
    expect(names).toEqual(expect.arrayContaining(['listMembers', 'updateTenantSettings']))
    for (const { name, annotations, inputSchema } of tools) {
      const { method, path } = routes[name]
      expect(annotations.readOnlyHint).toBe(method === 'GET')
      if (method === 'DELETE') expect(annotations.destructiveHint).toBe(true)
      if (method !== 'GET') expect(path).not.toMatch(/:tenantId($|\/(team|subscription|billing)\b)/)
      expect(path).not.toMatch(/\/(api-keys|webhook-endpoints|scim-tokens|sso|admin)\b/)
      expect(Object.keys(inputSchema.properties).join()).not.toMatch(/tenant_id|\[/)
    }
  })

  test('reads with a path and a query, and is told what is wrong', async () => {
    const { call, user } = await connect()
    const stranger = (await createUserWithTenant()).user

    expect((await call('getMember', { user_id: user.id })).structuredContent.data.email).toBe(
      user.email,
    )
    expect(
      (await call('listMembers', { filter: { search: 'nobody' } })).structuredContent.data,
    ).toEqual([])
    expect(await call('listMembers', { page: 0 })).toMatchObject({
      isError: true,
      structuredContent: { errors: { page: ['Enter 1 or more.'] } },
    })
    expect((await call('getMember', { user_id: stranger.id })).structuredContent.code).toBe(
      'NOT_FOUND',
    )
    expect((await call('getMember', { user_id: '../invitations' })).isError).toBe(true)
  })

  test('can call only what its key may', async () => {
    const { call, tools } = await connect([])

    expect(tools.map(({ name }) => name)).not.toContain('listInvoices')
    for (const name of ['listInvoices', 'inviteMember'])
      await expect(call(name, {})).rejects.toThrow('no tool')
  })
})

test('it takes an API key of its own tenant, from no other site, and nothing else', async () => {
  const [{ user, tenant }, other] = [await createUserWithTenant(), await createUserWithTenant()]
  const key = await createApiKey(user)
  const ping = (caller) =>
    caller.post(`/tenant/${tenant.id}/mcp`, PING).accept('application/json, text/event-stream')

  expect(outcome(await ping(bearing(key)))).toBe('200')
  expect(outcome(await ping(actingAs(user)))).toBe('401 UNAUTHENTICATED')
  expect(outcome(await ping(bearing(await createApiKey(other.user))))).toBe(
    '403 TENANT_ACCESS_DENIED',
  )
  expect(
    outcome(
      await ping(
        client({ authorization: `Bearer ${key}`, origin: 'http://evil.test', host: 'evil.test' }),
      ),
    ),
  ).toBe('403 FORBIDDEN')

  const [{ id }] = (await actingAsWithTenant(user).get('/tenant/{id}/api-keys')).body.data
  await actingAsWithTenant(user).delete(`/tenant/{id}/api-keys/${id}`)
  expect((await ping(bearing(key)).expect(401)).headers['www-authenticate']).toBe('Bearer')
})
