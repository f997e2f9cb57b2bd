import { describe, expect, onTestFinished, test } from 'vitest'
import {
  actingAs,
  actingAsWithTenant,
  app,
  cards,
  createCustomer,
  createInvitation,
  createTenantMember,
  createUser,
  createUserWithTenant,
  giveSeats,
  roleId,
  runJobs,
  sellPlan,
  uniqueEmail,
  useBilling,
  visitor,
} from '#testing'
import { NotifyMembers } from './actions/notify-members.ts'

useBilling({ TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' })

const inboxOf = async (user, query = '') =>
  (await actingAs(user).get(`/notifications${query}`).expect(200)).body.data

async function join(tenant) {
  const guest = await createUser({ name: 'Zoë <b>' })
  const { token } = await createInvitation(tenant, { email: guest.email })
  await actingAs(guest).post(`/invitations/${token}/accept`)
  await runJobs()
  return guest
}

describe('notifications', () => {
  test('those who may invite hear of a new member, in their language, until they have read it', async () => {
    const { user, tenant } = await createUserWithTenant()
    const member = await createTenantMember(tenant)
    await runJobs()
    await actingAs(user).post('/notifications/read-all').expect(204)
    const guest = await join(tenant)

    const [notification] = await inboxOf(user, '?lang=fr&filter[unread]=true')
    expect(notification).toMatchObject({
      type: 'member.joined',
      title: 'Zoë <b> a rejoint Test Tenant',
      url: `http://localhost:3000/fr/${tenant.slug}/team`,
      read_at: null,
    })
    expect([await inboxOf(member), await inboxOf(guest), app.inbox.to(user.email)]).toEqual([
      [],
      [],
      [],
    ])

    await actingAs(member).post(`/notifications/${notification.id}/read`).expect(404)
    await actingAs(user).post(`/notifications/${notification.id}/read`).expect(204)
    expect(await inboxOf(user, '?filter[unread]=true')).toEqual([])
  })

  test('a job that runs twice mails once, and one click ends such mail', async () => {
    const { user, tenant } = await createUserWithTenant()
    await actingAs(user)
      .patch('/auth/me/settings', {
        'notifications.member.joined.mail': true,
        'notifications.member.joined.in_app': false,
      })
      .expect(200)
    await join(tenant)
    const [{ data }] = await app.system
      .$queryRaw`SELECT data FROM pgboss.job WHERE name = 'inbox.notify-members' AND data->>'tenantId' = ${tenant.id}`
    await app.nest.get(NotifyMembers).run(data)

    const { headerLines } = await app.inbox.waitFor(user.email)
    const header = (name) => headerLines.find(({ key }) => key === name).line
    expect(header('list-unsubscribe-post')).toMatch(/List-Unsubscribe=One-Click$/)
    await visitor
      .post(/\/api\/v1(.*)>/.exec(header('list-unsubscribe'))[1])
      .type('form')
      .send('List-Unsubscribe=One-Click')
      .expect(204)
    await join(tenant)

    expect([app.inbox.to(user.email).length, await inboxOf(user)]).toEqual([1, []])
  })

  test('the invitation that takes the last seat says so', async () => {
    const { user, tenant } = await createUserWithTenant()
    await giveSeats(tenant, 2)

    await actingAsWithTenant(user)
      .post('/tenant/{id}/team/invitations', {
        email: uniqueEmail(),
        role_id: await roleId(tenant, 'member'),
      })
      .expect(201)
    await runJobs()

    expect(await inboxOf(user)).toMatchObject([
      { type: 'quota.reached', title: expect.stringContaining('100%') },
    ])
  })

  test('billing tells of a start and of a failed payment', async () => {
    const customer = await createCustomer()
    await customer.buy(await sellPlan(1000))
    await customer.useCard(cards.declined)
    await customer.advance(31)

    expect((await inboxOf(customer.user)).map(({ type }) => type)).toEqual([
      'billing.payment_failed',
      'billing.subscription_started',
    ])
  })
})

describe('the event stream', () => {
  async function listen({ cookie }) {
    const stop = new AbortController()
    onTestFinished(() => stop.abort())
    const { body } = await fetch(`${app.url}/api/v1/stream`, {
      headers: { cookie },
      signal: stop.signal,
    })
    const stream = { changes: [], isOver: false }
    async function read() {
      for await (const text of body.pipeThrough(new TextDecoderStream())) {
        for (const [, json] of text.matchAll(/^data: (.*)/gm)) stream.changes.push(JSON.parse(json))
      }
      stream.isOver = true
    }
    read().catch(() => undefined)
    return stream
  }

  test('it tells only of the reader’s tenants, and of what they may see', async () => {
    const [{ user, tenant }, other] = [await createUserWithTenant(), await createUserWithTenant()]
    const stream = await listen(await createTenantMember(tenant))
    const addRole = (owner) =>
      actingAsWithTenant(owner)
        .post('/tenant/{id}/team/roles', { name: 'New', permissions: [] })
        .expect(201)

    await addRole(other.user)
    await actingAsWithTenant(user)
      .post('/tenant/{id}/api-keys', { name: 'CI', permissions: [] })
      .expect(201)
    await addRole(user)

    await expect.poll(() => stream.changes).toEqual([{ tenant_id: tenant.id, topic: 'role' }])
  })

  test('a change that commits late is not missed', async () => {
    const { user, tenant } = await createUserWithTenant()
    const stream = await listen(user)
    const add = (tx, topic) =>
      tx.liveChange.createMany({ data: { tenantId: tenant.id, topic, audience: 'member' } })

    const topics = () =>
      stream.changes.map(({ topic }) => topic).filter((topic) => /slow|quick/.test(topic))

    await app.db.forTenant(tenant.id, async (tx) => {
      await add(tx, 'slow')
      await add(app.system, 'quick')
      await expect.poll(topics).toEqual(['quick'])
    })

    await expect.poll(topics).toEqual(['quick', 'slow'])
  })

  test('it ends with the membership, and with the session', async () => {
    const { user, tenant } = await createUserWithTenant()
    const member = await createTenantMember(tenant)
    const [ofOwner, ofMember] = [await listen(user), await listen(member)]

    await actingAsWithTenant(user).delete(`/tenant/{id}/team/members/${member.id}`).expect(204)
    await expect.poll(() => ofMember.isOver).toBe(true)
    expect(ofOwner.isOver).toBe(false)

    await actingAs(user).post('/auth/logout')
    await expect.poll(() => ofOwner.isOver).toBe(true)
  })
})
