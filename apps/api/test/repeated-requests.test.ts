import { randomUUID } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import {
  actingAs,
  actingAsWithTenant,
  app,
  createRole,
  createTenantMember,
  createUser,
  createUserWithTenant,
  outcome,
  useApp,
  PASSWORD,
} from '#testing'

useApp()

const ROLES = '/tenant/{id}/team/roles'

async function setUp() {
  const { user, tenant } = await createUserWithTenant()
  return { user, tenant, owner: actingAsWithTenant(user) }
}

describe('X-User-ID', () => {
  test('a page that believes in another user erases nobody', async () => {
    const [before, since] = [await createUser(), await createUser()]

    const erasure = actingAs(since)
      .delete('/auth/me', { password: PASSWORD })
      .set('x-user-id', before.id)

    expect(outcome(await erasure)).toBe('409 ACCOUNT_CHANGED')
    await actingAs(since).get('/auth/me').set('x-user-id', since.id).expect(200)
  })

  test('reads are refused too', async () => {
    const { owner } = await setUp()

    expect(outcome(await owner.get(ROLES).set('x-user-id', randomUUID()))).toBe(
      '409 ACCOUNT_CHANGED',
    )
  })
})

describe('If-Match', () => {
  async function readRole() {
    const { owner, tenant } = await setUp()
    const path = `${ROLES}/${(await createRole(tenant, 'Clerk', ['billing.view'])).id}`
    return { owner, path, etag: (await owner.get(path).expect(200)).headers.etag }
  }

  test('an outdated version changes and deletes nothing, and the header is optional', async () => {
    const { owner, path, etag } = await readRole()
    const changed = await owner.patch(path, { permissions: [] }).set('if-match', etag).expect(200)

    expect(outcome(await owner.patch(path, { name: 'Late' }).set('if-match', etag))).toBe(
      '412 EDIT_CONFLICT',
    )
    expect(outcome(await owner.delete(path).set('if-match', etag))).toBe('412 EDIT_CONFLICT')
    expect((await owner.get(path)).body.data).toMatchObject({ name: 'Clerk', permissions: [] })
    await owner
      .patch(path, { name: 'Next' })
      .set('if-match', `W/${changed.headers.etag}`)
      .expect(200)
    await owner.patch(path, { name: 'Blind' }).expect(200)
  })

  test('of five edits of one version at once, one is saved', async () => {
    const { owner, path, etag } = await readRole()

    const edits = [1, 2, 3, 4, 5].map((n) =>
      owner.patch(path, { name: `Clerk ${n}` }).set('if-match', etag),
    )

    expect((await Promise.all(edits)).map(outcome).sort()).toEqual([
      '200',
      ...Array(4).fill('412 EDIT_CONFLICT'),
    ])
  })

  test.each([
    ['/tenant', { name: 'Renamed' }],
    ['/auth/me', { name: 'Renamed' }],
  ])('%s has versions', async (path, change) => {
    const { owner } = await setUp()
    const { etag } = (await owner.get(path)).headers

    await owner.patch(path, change).set('if-match', etag).expect(200)
    await owner.patch(path, change).set('if-match', etag).expect(412)
  })
})

describe('Idempotency-Key', () => {
  const create = (caller, key, name = 'Clerk') =>
    caller.post(ROLES, { name, permissions: [] }).set('idempotency-key', key)

  test('requests with one key create once, also at the same time', async () => {
    const { owner } = await setUp()

    const responses = await Promise.all([1, 2, 3].map(() => create(owner, 'one')))
    const later = await create(owner, 'one').expect(201)

    expect(responses.map(({ body }) => body)).toEqual([later.body, later.body, later.body])
    expect(later.headers['idempotent-replayed']).toBe('true')
    expect(outcome(await create(owner, 'one', 'Other'))).toBe('422 IDEMPOTENCY_KEY_REUSED')
  })

  test('a refused request leaves its key free', async () => {
    const { owner } = await setUp()

    await create(owner, 'one', '').expect(422)
    await create(owner, 'one').expect(201)
  })

  test('a colleague’s key is their own, and a key lasts a day', async () => {
    const { owner, tenant } = await setUp()
    await create(owner, 'one').expect(201)

    await create(
      actingAsWithTenant(await createTenantMember(tenant, 'admin'), tenant),
      'one',
      'Theirs',
    ).expect(201)
    await app.system.idempotentRequest.updateMany({
      where: { tenantId: tenant.id },
      data: { createdAt: new Date(Date.now() - 25 * 3_600_000) },
    })
    await create(owner, 'one', 'Tomorrow').expect(201)
  })

  test('a secret is given again, and is not stored readable', async () => {
    const { owner, tenant } = await setUp()
    const make = () =>
      owner
        .post('/tenant/{id}/api-keys', { name: 'CI', permissions: ['billing.view'] })
        .set('idempotency-key', 'one')
        .expect(201)

    const { data } = (await make()).body
    const stored = JSON.stringify(
      await app.system.idempotentRequest.findMany({ where: { tenantId: tenant.id } }),
    )

    expect((await make()).body.data).toEqual(data)
    for (const value of Object.values(data))
      if (String(value).length > 20) expect(stored).not.toContain(value)
  })
})
