import { allRoutes } from '@repo/contracts'
import { describe, expect, test } from 'vitest'
import { ageSessions, client, createApiKey, createImpersonator, createUser } from '#testing'
import { createUserWithTenant, outcome, useApp } from '#testing'
import { publicRoutes } from './expected.ts'
import { fixtures } from './fixtures.ts'
import { requestFor } from './world.ts'

const REFUSALS =
  /^(401 UNAUTH.*|403 (FORBIDDEN|NOT_WHILE.*|FRESH_SIGN.*|BACK_OFFICE.*|TENANT_ACCESS.*)|5.*)$/
const routes = allRoutes().filter(([name]) => !publicRoutes.includes(name))
const isTenants = ({ path }) => /^\/tenant(\/|$)/.test(path)
const isAdmins = ({ path }) => path.startsWith('/admin')

/** Each acts for the owner of a new tenant. The stale one is a platform admin too. */
const callers = {
  async apiKey() {
    const { user, tenant } = await createUserWithTenant({ isPlatformAdmin: true })
    return { tenant, headers: { authorization: `Bearer ${await createApiKey(user)}` } }
  },
  async impersonator() {
    const { user, tenant } = await createUserWithTenant()
    return { tenant, headers: { cookie: (await createImpersonator(user)).cookie } }
  },
  async staleSession() {
    const { user, tenant } = await createUserWithTenant({ isPlatformAdmin: true })
    await ageSessions(user, 11)
    return { tenant, headers: { cookie: user.cookie } }
  },
}

/** From each feature's access.fixtures.ts, so that loosening one of those contracts fails here. */
function expected(name, route, requiresStepUp) {
  const written = fixtures.needs[name] ?? route.needs ?? 'nothing'
  const needs =
    written === 'stepUp' ? (requiresStepUp ? 'freshSignIn' : 'noImpersonation') : written
  // A key writes only by a permission.
  const isForKeys = isTenants(route) && (route.access !== 'member' || route.method === 'GET')
  const ofImpersonator = needs === 'nothing' ? 'let in' : '403 NOT_WHILE_IMPERSONATING'

  return {
    apiKey:
      isForKeys && ['nothing', 'noImpersonation'].includes(needs) ? 'let in' : '403 FORBIDDEN',
    impersonator: isAdmins(route) ? '403 FORBIDDEN' : ofImpersonator,
    staleSession:
      needs === 'freshSignIn' || name === 'eraseAccount' ? '403 FRESH_SIGN_IN_REQUIRED' : 'let in',
  }
}

async function call(name, route, { tenant, headers }) {
  const { path, body } = await requestFor(name, route, tenant)
  const send = client({ ...headers, 'x-tenant-id': tenant.id })[route.method.toLowerCase()]
  const answer = outcome(await send(path, body))
  return REFUSALS.test(answer) ? answer : 'let in'
}

function testCallers(tested, requiresStepUp) {
  /** A call that reads, is refused, or names no row of the back office spoils nothing for the next. */
  const shared = {}

  test.each(tested)(
    '%s takes an API key, an impersonator and a stale session only as it says',
    async (name, route) => {
      const wanted = expected(name, route, requiresStepUp)
      const answers = Object.entries(callers).map(async ([kind, create]) => {
        const mayWrite = route.method !== 'GET' && wanted[kind] === 'let in' && !isAdmins(route)
        return [
          kind,
          await call(name, route, await (mayWrite ? create() : (shared[kind] ??= create()))),
        ]
      })

      expect(Object.fromEntries(await Promise.all(answers))).toEqual(wanted)
    },
  )
}

describe('by default', () => {
  useApp({ settings: { TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' } })
  testCallers(routes, false)

  test.each([
    ['support', /^(GET \/admin\/(tenants|users|audit-log)|POST \/admin\/impersonation)/],
    ['catalog_manager', /^\w+ \/admin\/(products|plans|features|entitlements|currencies)/],
  ])('the platform role %s opens its own part of the back office alone', async (staffRole, own) => {
    const { tenant } = await createUserWithTenant()
    const headers = { cookie: (await createUser({ staffRole })).cookie }

    for (const [name, route] of routes.filter(([, one]) => isAdmins(one))) {
      const isOwn =
        own.test(`${route.method} ${route.path}`) || fixtures.staffRoutes(staffRole).includes(name)
      expect([name, await call(name, route, { tenant, headers })]).toEqual([
        name,
        isOwn ? 'let in' : '403 FORBIDDEN',
      ])
    }
  })

  test('the expectations name only routes that exist', () => {
    expect(routes.map(([name]) => name)).toEqual(
      expect.arrayContaining(Object.keys(fixtures.needs)),
    )
  })
})

describe('with REQUIRE_STEP_UP', () => {
  useApp({ settings: { REQUIRE_STEP_UP: 'true' } })
  testCallers(
    routes.filter(([name]) => fixtures.needs[name] === 'stepUp'),
    true,
  )
})
