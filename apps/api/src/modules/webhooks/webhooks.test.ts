import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { Webhook } from 'standardwebhooks'
import { expect, onTestFinished, test } from 'vitest'
import { emit } from '#platform/events'
import {
  actingAsWithTenant,
  app,
  bearing,
  createApiKey,
  createCustomer,
  createRole,
} from '#testing'
import {
  createTenantMember,
  createUserWithTenant,
  outcome,
  roleId,
  sellPlan,
  uniqueEmail,
  useBilling,
} from '#testing'
import { PruneWebhooks } from './actions/prune-webhooks.ts'
import { delayAfter } from './domain/schedule.ts'

useBilling({ TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' })

const ENDPOINTS = '/tenant/{id}/webhook-endpoints'
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000)

/** An endpoint, with a receiver on loopback that responds as `answer` does. */
async function subscribe(caller, events = ['*'], answer = (response) => response.end('ok')) {
  const requests = []
  const server = createServer((request, response) => {
    void text(request).then((body) =>
      answer(response, requests.push({ body, headers: request.headers })),
    )
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}/hook`
  const { id, secret } = (await caller.post(ENDPOINTS, { url, events }).expect(201)).body.data
  const path = `${ENDPOINTS}/${id}`

  return {
    ...{ id, secret, path, requests },
    verified: (key = secret) =>
      requests.map(({ body, headers }) => new Webhook(key).verify(body, headers)),
    deliveries: async () => (await caller.get(`${path}/deliveries`)).body.data,
    stored: () =>
      app.system.webhookDelivery.findMany({ where: { endpointId: id }, orderBy: { id: 'asc' } }),
  }
}

async function start() {
  const { user, tenant } = await createUserWithTenant()
  const owner = actingAsWithTenant(user)
  const invite = async () =>
    (
      await owner
        .post('/tenant/{id}/team/invitations', {
          email: uniqueEmail(),
          role_id: await roleId(tenant, 'member'),
        })
        .expect(201)
    ).body.data
  return { user, tenant, owner, invite }
}

test('a change arrives signed, as the API returns it, at the endpoints that chose it', async () => {
  const [{ owner, tenant, invite }, other] = [await start(), await start()]
  const member = await createTenantMember(tenant)
  const [all, members, foreign] = [
    await subscribe(owner),
    await subscribe(owner, ['member.role_changed']),
    await subscribe(other.owner),
  ]

  const invitation = await invite()
  const promoted = await owner.patch(`/tenant/{id}/team/members/${member.id}`, {
    role_id: await roleId(tenant, 'admin'),
  })

  await expect.poll(() => all.requests.length + members.requests.length).toBe(3)
  expect(all.verified()).toContainEqual({
    type: 'invitation.sent',
    timestamp: expect.stringMatching(/Z$/),
    data: invitation,
  })
  expect(members.verified()).toMatchObject([
    { type: 'member.role_changed', data: promoted.body.data },
  ])
  expect(await foreign.stored()).toEqual([])
  await expect.poll(members.deliveries).toMatchObject([
    {
      id: members.requests[0].headers['webhook-id'],
      status: 'succeeded',
      attempts: [{ response_status: 200, response_body: 'ok' }],
    },
  ])
})

test('a subscription and its invoice are heard of', async () => {
  const customer = await createCustomer()
  const hook = await subscribe(actingAsWithTenant(customer.user))

  await customer.buy(await sellPlan(900))

  await expect
    .poll(() => hook.verified())
    .toEqual(
      expect.arrayContaining([
        expect.objectContaining({
          type: 'billing.subscription_started',
          data: await customer.read('/subscription'),
        }),
        expect.objectContaining({
          type: 'invoice.created',
          data: (await customer.read('/invoices'))[0],
        }),
      ]),
    )
})

test('a change that is rolled back is never sent, and a tenant with no endpoint pays no job', async () => {
  const [{ owner, tenant, user }, quiet] = [await start(), await start()]
  const hook = await subscribe(owner)

  const undone = app.db.forTenant(tenant.id, async (tx) => {
    await emit(tx, 'member.left', { userId: user.id })
    throw new Error(`Undone, with ${await tx.webhookDelivery.count()} stored`)
  })
  await expect(undone).rejects.toThrow('with 1 stored')
  await quiet.invite()

  expect(await hook.stored()).toEqual([])
  expect(
    await app.system
      .$queryRaw`SELECT id FROM pgboss.job WHERE name = 'webhooks.deliver' AND data ->> 'tenantId' IN (${tenant.id}, ${quiet.tenant.id})`,
  ).toEqual([])
})

test('a retry keeps its id and is signed anew, and Retry-After is heeded', async () => {
  const { owner } = await start()
  const hook = await subscribe(owner, ['*'], (response, count) =>
    count === 1
      ? response.writeHead(500).end('<b>\0')
      : response.writeHead(429, { 'retry-after': '7200' }).end(),
  )

  await owner.post(`${hook.path}/test`).expect(202)

  await expect.poll(async () => (await hook.deliveries())[0].attempts.length).toBe(2)
  const [first, second] = hook.requests.map(({ headers }) => headers)
  const [delivery] = await hook.deliveries()
  expect(hook.verified()).toMatchObject([{ type: 'webhook.test' }, { type: 'webhook.test' }])
  expect(second['webhook-id']).toBe(first['webhook-id'])
  expect(second['webhook-signature']).not.toBe(first['webhook-signature'])
  expect(delivery).toMatchObject({
    status: 'pending',
    attempts: [{ response_body: '<b>�' }, { response_status: 429 }],
  })
  expect(
    Date.parse(delivery.next_attempt_at) - Date.parse(delivery.attempts[1].attempted_at),
  ).toBeGreaterThanOrEqual(7_200_000)

  await owner.post(`${hook.path}/deliveries/${delivery.id}/resend`).expect(202)
  await expect.poll(() => hook.requests[2]?.headers['webhook-id']).toBe(delivery.id)
})

test('retries end after about three days', () => {
  const delays = Array.from({ length: 20 }, (_, index) => delayAfter(index + 1) ?? 0)

  expect(Math.floor(delays.reduce((sum, delay) => sum + delay) / 86_400)).toBe(3)
})

test.each([
  [410, 0, 'gone'],
  [500, 6, 'failing'],
])(
  'a %i after %i days of failures turns the endpoint off, and tells its managers',
  async (status, days, reason) => {
    const { owner, user } = await start()
    const hook = await subscribe(owner, ['*'], (response) => response.writeHead(status).end())
    await app.system.webhookEndpoint.update({
      where: { id: hook.id },
      data: { failingSince: daysAgo(days) },
    })

    await owner.post(`${hook.path}/test`)

    await expect.poll(() => app.inbox.to(user.email).at(-1)?.subject).toContain('was turned off')
    expect((await owner.get(hook.path)).body.data).toMatchObject({
      is_active: false,
      disabled_reason: reason,
    })
    expect(outcome(await owner.post(`${hook.path}/test`))).toBe('409 WEBHOOK_ENDPOINT_OFF')
    expect((await owner.patch(hook.path, { is_active: true })).body.data).toMatchObject({
      disabled_reason: null,
      failing_since: null,
    })
  },
)

test('an endpoint that hangs delays no other, and no mail', async () => {
  const { owner, invite } = await start()
  const hanging = await subscribe(owner, ['invitation.sent'], () => undefined)
  const working = await subscribe(owner, ['invitation.sent'])
  for (let count = 0; count < 12; count++) await owner.post(`${hanging.path}/test`)

  const { email } = await invite()

  await expect.poll(() => working.requests.length + app.inbox.to(email).length).toBe(2)
  // The hanging one's own delivery of this event is still behind its twelve others.
  expect(hanging.verified().map(({ type }) => type)).not.toContain('invitation.sent')
})

test('after a rotation both secrets sign, for a day, and neither is stored or logged as it is', async () => {
  const { owner } = await start()
  const hook = await subscribe(owner)
  const { secret } = (await owner.post(`${hook.path}/rotate-secret`).expect(200)).body.data

  await owner.post(`${hook.path}/test`)
  await expect.poll(() => hook.requests.length).toBe(1)
  expect(hook.verified(secret)).toEqual(hook.verified())

  const row = await app.system.webhookEndpoint.update({
    where: { id: hook.id },
    data: { rotatedAt: daysAgo(1) },
  })
  await owner.post(`${hook.path}/test`)
  await expect.poll(() => hook.verified(secret).length).toBe(2)
  expect(hook.verified).toThrow('signature')
  const kept = JSON.stringify([row, app.logs, (await owner.get(ENDPOINTS)).body])
  for (const one of [secret, hook.secret]) expect(kept).not.toContain(one.slice(6))
})

test('an endpoint gets only what its maker, or its maker’s key, may see', async () => {
  const { owner, user, tenant, invite } = await start()
  await createRole(tenant, 'Integrator', ['webhooks.manage'])
  const integrator = actingAsWithTenant(await createTenantMember(tenant, 'Integrator'))
  const key = bearing(await createApiKey(user, tenant, ['webhooks.manage']), tenant.id)
  const hooks = [
    await subscribe(integrator),
    await subscribe(key),
    await subscribe(owner),
    await subscribe(owner),
  ]

  expect(outcome(await integrator.patch(hooks[0].path, { events: ['invitation.sent'] }))).toBe(
    '403 PERMISSION_NOT_HELD',
  )
  await integrator.patch(hooks[2].path, { url: 'http://127.0.0.1:1/mine' }).expect(200)
  await invite()

  expect(await Promise.all(hooks.map(async (hook) => (await hook.stored()).length))).toEqual([
    0, 0, 0, 1,
  ])
})

test.each([
  ['is removed', (owner, admin) => owner.delete(`/tenant/{id}/team/members/${admin.id}`)],
  [
    'is demoted',
    async (owner, admin) =>
      owner.patch(`/tenant/{id}/team/members/${admin.id}`, {
        role_id: await roleId(admin.tenant, 'member'),
      }),
  ],
  [
    'has its key revoked',
    async (owner) =>
      owner.delete(
        `/tenant/{id}/api-keys/${(await owner.get('/tenant/{id}/api-keys')).body.data[0].id}`,
      ),
  ],
])('an endpoint is turned off when its maker %s', async (how, revoke) => {
  const { owner, tenant, invite } = await start()
  const admin = await createTenantMember(tenant, 'admin')
  const hook = await subscribe(
    how.includes('key') ? bearing(await createApiKey(admin), tenant.id) : actingAsWithTenant(admin),
  )

  await revoke(owner, admin)
  await invite()

  expect((await owner.get(hook.path)).body.data).toMatchObject({
    is_active: false,
    disabled_reason: 'revoked',
  })
  expect(await hook.stored()).toEqual([])
})

test.each([
  [{ url: 'http://example.test' }, { url: ['This URL must start with https://.'] }],
  [{ url: 'https://10.0.0.1/' }, { url: [expect.stringContaining('private network')] }],
  [{ events: ['user.erased'] }, { events: [expect.stringContaining('member.joined')] }],
])('%j is refused at its field', async (wrong, errors) => {
  const { owner } = await start()

  const response = await owner.post(ENDPOINTS, {
    url: 'http://127.0.0.1:1',
    events: ['*'],
    ...wrong,
  })

  expect(response.body.errors).toEqual(errors)
})

test('a tenant has 20 endpoints at most, and a delivery is kept for 30 days', async () => {
  const { owner } = await start()
  const hook = await subscribe(owner)
  const more = await Promise.all(
    Array.from({ length: 20 }, () =>
      owner.post(ENDPOINTS, { url: 'http://127.0.0.1:1', events: ['*'] }),
    ),
  )
  const ids = []
  for (const days of [29, 31]) {
    const { id } = (await owner.post(`${hook.path}/test`)).body.data
    ids.push(
      (
        await app.system.webhookDelivery.update({
          where: { id },
          data: { createdAt: daysAgo(days) },
        })
      ).id,
    )
  }

  await app.nest.get(PruneWebhooks).run()

  expect(more.map(outcome).filter((one) => one !== '201')).toEqual([
    '409 TOO_MANY_WEBHOOK_ENDPOINTS',
  ])
  expect(await hook.stored()).toMatchObject([{ id: ids[0] }])
})
