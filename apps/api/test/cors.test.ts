import supertest from 'supertest'
import { expect, test } from 'vitest'
import {
  app,
  client,
  createApiKey,
  createUserWithTenant,
  outcome,
  PASSWORD,
  useApp,
} from '#testing'

const origin = 'https://portal.example.test'
useApp({ settings: { CORS_ORIGINS: `${origin}/`, RATE_LIMIT_FACTOR: '1' } })

const from = (site, headers = {}) =>
  client({ origin: site, 'sec-fetch-site': 'cross-site', ...headers })

test('a named site calls with a bearer token, and never with the cookie', async () => {
  const { user, tenant } = await createUserWithTenant()
  const key = { authorization: `Bearer ${await createApiKey(user)}` }
  const rename = (caller) =>
    caller.patch('/tenant', { name: 'Renamed' }).set('x-tenant-id', tenant.id)

  const preflight = await supertest(app.url)
    .options('/api/v1/tenant')
    .set({ origin, 'access-control-request-headers': 'authorization' })
    .expect(204)
  const { headers } = await rename(from(origin, key)).expect(200)

  expect(preflight.headers['access-control-allow-headers']).toBe('authorization')
  expect(headers).toMatchObject({
    'access-control-allow-origin': origin,
    vary: expect.stringContaining('Origin'),
  })
  expect(headers).not.toHaveProperty('access-control-allow-credentials')
  expect(outcome(await rename(from(origin, { cookie: user.cookie })))).toBe('401 UNAUTHENTICATED')
  const signIn = await from(origin)
    .post('/auth/login', { email: user.email, password: PASSWORD })
    .expect(200)
  expect(signIn.headers).not.toHaveProperty('set-cookie')

  const refused = await rename(from('https://other.example.test', key)).expect(403)
  expect(refused.headers).not.toHaveProperty('access-control-allow-origin')
})

test('a response says how many requests are left', async () => {
  const caller = client({ cookie: (await createUserWithTenant()).user.cookie })
  await caller.get('/tenant')

  expect((await caller.get('/tenant')).headers).toMatchObject({
    ratelimit: expect.stringMatching(/^"route";r=598;t=\d+$/),
    'ratelimit-policy': '"route";q=600;w=60',
    'ratelimit-remaining': '598',
  })
})
