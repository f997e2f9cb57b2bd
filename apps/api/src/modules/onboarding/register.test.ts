import { expect, test } from 'vitest'
import { app, outcome, PASSWORD, signedInBy, uniqueEmail, useApp, visitor } from '#testing'

useApp()

const register = (fields = {}) =>
  visitor.post('/auth/register', {
    name: 'Test User',
    email: uniqueEmail(),
    password: PASSWORD,
    ...fields,
  })

test('registering makes a user who owns a tenant, and signs them in', async () => {
  const response = await register({ email: ' New@Example.TEST\n', tenant_name: 'Café Zoë' })
    .set('x-locale', 'fr')
    .expect(201)

  expect(response.body.data).toEqual({
    user: {
      id: expect.any(String),
      name: 'Test User',
      email: 'new@example.test',
      locale: 'fr',
      timezone: null,
      avatar_url: null,
      email_verified_at: null,
      is_platform_admin: false,
      platform_role: null,
      has_password: true,
      created_at: expect.any(String),
    },
    tenants: [
      {
        id: expect.any(String),
        name: 'Café Zoë',
        slug: 'cafe-zoe',
        logo_url: null,
        former_slugs: [],
        role: 'owner',
        permissions: expect.arrayContaining(['tenant.delete', 'billing.manage']),
        requires_second_factor: false,
        requires_sso: false,
        suspended_at: null,
      },
    ],
    has_second_factor: false,
    back_office_requires_second_factor: false,
    impersonation: null,
    sso_tenant_id: null,
  })
  expect((await signedInBy(response).get('/auth/me')).body).toEqual(response.body)
})

test('one address in two spellings, at the same moment, makes one user and one tenant', async () => {
  const answers = await Promise.all(
    ['Twin@Example.test', 'twin@example.test', 'TWIN@EXAMPLE.TEST'].map((email) =>
      register({ email, tenant_name: 'Twins' }),
    ),
  )

  expect(answers.map(outcome).sort()).toEqual(['201', ...Array(2).fill('422 VALIDATION_FAILED')])
  expect(answers.find(({ status }) => status === 422).body.errors).toEqual({
    email: ['An account already uses this address.'],
  })
  expect(await app.system.tenant.count({ where: { name: 'Twins' } })).toBe(1)
})

test('tenants of one name, made at the same moment, get different slugs', async () => {
  const answers = await Promise.all([1, 2, 3, 4].map(() => register({ tenant_name: 'Globex' })))

  expect(new Set(answers.map(({ body }) => body.data.tenants[0].slug)).size).toBe(4)
})

test.each([
  ['Привет мир', /^privet-mir$/],
  ['株式会社', /^team-[0-9a-f]{6}$/],
  ['Pricing', /^pricing-[0-9a-f]{6}$/],
  ['FR', /^fr-[0-9a-f]{6}$/],
  ['', /^test-user/],
])('the tenant "%s" gets a slug that no page has', async (name, slug) => {
  expect((await register({ tenant_name: name })).body.data.tenants[0].slug).toMatch(slug)
})

test.each([
  [{ password: 'seven77' }, 'password'],
  [{ password: 'x7'.repeat(128) + 'y' }, 'password'],
  [{ password: 'Password123' }, 'password'],
  [{ password: '        ' }, 'password'],
  [{ name: '\u200B ' }, 'name'],
  [{ email: 'a@example.test, b@example.test' }, 'email'],
  [{ locale: 'tlh' }, 'locale'],
])('a wrong field is named, and nothing is made (%#)', async (fields, field) => {
  const users = await app.system.user.count()

  expect(Object.keys((await register(fields).expect(422)).body.errors)).toEqual([field])
  expect(await app.system.user.count()).toBe(users)
})

test('nobody registers as a platform admin', async () => {
  const { body } = await register({ is_platform_admin: true, isPlatformAdmin: true })

  expect(body.data.user.is_platform_admin).toBe(false)
})

test('neither the password nor the cookie is stored readably', async () => {
  const response = await register()
  const userId = response.body.data.user.id
  const token = /session=([^;]+)/.exec(response.headers['set-cookie'][0])[1]

  const { hash } = await app.system.password.findUnique({ where: { userId } })
  expect(hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/)
  expect(Buffer.from(token, 'base64url')).toHaveLength(32)
  expect(JSON.stringify(await app.system.session.findMany())).not.toContain(token)
  expect(response.text).not.toContain(token)
})
