import { allRoutes, permissionsOfBuiltInRole } from '@repo/contracts'
import { expect, test } from 'vitest'
import { client, createUserWithTenant, outcome, useApp } from '#testing'
import { allowedRoles, customPermissions, publicRoutes } from './expected.ts'
import { createCaller, requestFor, rowsOfTenant } from './world.ts'

useApp({ settings: { TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' } })

const ROLES = ['owner', 'admin', 'member', 'custom']
const CALLERS = ['visitor', 'outsider', 'platformAdmin', ...ROLES]
const ACCESS_REFUSALS =
  /^(401 UNAUTHENTICATED|403 FORBIDDEN|403 TENANT_ACCESS_DENIED|404 NO_TENANT|5.*)$/

function send(route, { user, tenant }, { path, body }) {
  const headers = { 'x-tenant-id': tenant.id, ...(user && { cookie: user.cookie }) }
  return client(headers)[route.method.toLowerCase()](path, body)
}

function expected(name, { method, path, access }, caller) {
  if (publicRoutes.includes(name)) return 'let in'
  if (caller === 'visitor') return '401 UNAUTHENTICATED'
  if (path.startsWith('/admin')) return caller === 'platformAdmin' ? 'let in' : '403 FORBIDDEN'
  if (!/^\/tenant(\/|$)/.test(path)) return 'let in'

  if (ROLES.includes(caller)) {
    const held = caller === 'custom' ? customPermissions : permissionsOfBuiltInRole(caller)
    const isAllowed =
      allowedRoles[name]?.includes(caller) ??
      (access === 'member' || held.includes(access.permission))
    return isAllowed ? 'let in' : '403 FORBIDDEN'
  }
  // Reading `/tenant` falls back to one's own, which the platform admin here does not have.
  if (method === 'GET' && path === '/tenant')
    return caller === 'outsider' ? 'let in' : '404 NO_TENANT'
  return '403 TENANT_ACCESS_DENIED'
}

/** A call that reads or is refused changes nothing, so it needs no tenant of its own. */
const sharedCallers = {}

test.each(allRoutes())('%s lets in those who may, and nobody else', async (name, route) => {
  const answers = await Promise.all(
    CALLERS.map(async (kind) => {
      const mayWrite = route.method !== 'GET' && expected(name, route, kind) === 'let in'
      const caller = await (mayWrite
        ? createCaller(kind)
        : (sharedCallers[kind] ??= createCaller(kind)))
      const answer = outcome(
        await send(route, caller, await requestFor(name, route, caller.tenant)),
      )
      return [kind, ACCESS_REFUSALS.test(answer) ? answer : 'let in']
    }),
  )

  expect(answers).toEqual(CALLERS.map((kind) => [kind, expected(name, route, kind)]))
})

const takingARow = allRoutes().filter(([, { path }]) => /:tenantId.*:/.test(path))

test.each(takingARow)('%s finds its own tenant’s row and not another’s', async (name, route) => {
  const { tenant: other } = await createUserWithTenant()

  for (const kind of ROLES.filter((role) => expected(name, route, role) === 'let in')) {
    const caller = await createCaller(kind)
    const foreign = await requestFor(name, route, caller.tenant, other)
    const before = await rowsOfTenant(other)

    expect(outcome(await send(route, caller, foreign))).toBe('404 NOT_FOUND')
    expect(await rowsOfTenant(other)).toEqual(before)
    const own = await send(route, caller, await requestFor(name, route, caller.tenant))
    expect(own.status).not.toBe(404)
  }
})

test('the expectations name only routes that exist', () => {
  const names = allRoutes().map(([name]) => name)

  expect(names).toEqual(expect.arrayContaining([...Object.keys(allowedRoles), ...publicRoutes]))
})
