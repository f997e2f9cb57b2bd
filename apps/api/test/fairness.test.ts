import { expect, test, vi } from 'vitest'
import { lock, SystemDatabase } from '#platform/database'
import { actingAs, actingAsWithTenant, app, createCustomer, createTenantMember } from '#testing'
import { createUserWithTenant, sellPlan, sellUsage, settle, useBilling } from '#testing'
import { ReconcileAccount } from '#modules/billing'
import { PaymentGateway } from '#modules/payments'
import { startModules } from '../src/app.ts'

useBilling()

/** Holds an advisory lock until the function that it gives is called. */
async function holding(name) {
  const [taken, released] = [Promise.withResolvers(), Promise.withResolvers()]
  const done = app.nest.get(SystemDatabase).transaction(async (tx) => {
    await lock(tx, name)
    taken.resolve()
    await released.promise
  })
  await taken.promise
  return () => (released.resolve(), done)
}

async function waitingForLocks() {
  const waiting = await app.system.$queryRaw`
    SELECT 1 FROM pg_locks JOIN pg_database ON pg_database.oid = database
    WHERE NOT granted AND datname = current_database()`
  return waiting.length
}

test('twenty usage events that wait for their quota hold four connections, and other tenants go on', async () => {
  const [plan, busy] = [await sellUsage(), await createCustomer()]
  await busy.buy(plan)
  const other = actingAsWithTenant((await createUserWithTenant()).user)
  const release = await holding(`quota:${busy.tenant.id}:${plan.feature.code}`)

  const events = Promise.all(Array.from({ length: 20 }, () => plan.record(busy, 1)))
  await expect.poll(waitingForLocks).toBe(4)
  await other.get('/tenant/{id}/team/members').expect(200)
  expect(await waitingForLocks()).toBe(4)

  await release()
  expect((await events).map(({ status }) => status)).toEqual(Array(20).fill(202))
})

test('nor does one user fill the pool that every request needs', async () => {
  const [{ user }, other] = [await createUserWithTenant(), await createUserWithTenant()]
  const release = await holding(`credentials:${user.id}`)

  const requests = Promise.all(
    Array.from({ length: 20 }, () => actingAs(user).delete('/auth/sessions')),
  )
  await expect.poll(waitingForLocks).toBe(4)
  await actingAs(other.user).patch('/auth/me', { name: 'Served' }).expect(200)

  await release()
  expect((await requests).map(({ status }) => status)).toEqual(Array(20).fill(204))
})

test('a transaction inside another of the same tenant does not wait for it', async () => {
  const { tenant } = await createUserWithTenant()
  const nested = () =>
    app.db.forTenant(tenant.id, () => app.db.readTenant(tenant.id, (tx) => tx.membership.count()))

  expect(await Promise.all(Array.from({ length: 8 }, nested))).toEqual(Array(8).fill(1))
})

/** Lets the next call of a gateway's method reach Stripe, and keeps its response back until it is released. */
function delayNext(part, method) {
  const [reached, released] = [Promise.withResolvers(), Promise.withResolvers()]
  const target = app.nest.get(PaymentGateway)[part]
  const real = target[method].bind(target)
  vi.spyOn(target, method).mockImplementationOnce(async (...input) => {
    const response = await real(...input)
    reached.resolve()
    await released.promise
    return response
  })
  return { reached: reached.promise, release: released.resolve }
}

const connectionsInUse = () =>
  [app.db, app.nest.get(SystemDatabase)].map(({ pool }) => pool.totalCount - pool.idleCount)

test('no connection is held while Stripe responds to a sync of seats', async () => {
  const customer = await createCustomer()
  await customer.buy(await sellPlan(500, { pricing_type: 'seat' }))
  const { reached, release } = delayNext('subscriptions', 'setQuantity')

  await createTenantMember(customer.tenant)
  await reached

  await expect.poll(connectionsInUse, { timeout: 5000 }).toEqual([0, 0])
  release()
  await settle()
  expect((await customer.subscription()).quantity).toBe(2)
})

test('nor to the mirror, whose slow read is not written over another replica’s newer one', async () => {
  const customer = await createCustomer()
  await customer.buy(await sellPlan(500))
  const { reached, release } = delayNext('subscriptions', 'list')
  const slow = app.nest.get(ReconcileAccount).run({ stripeCustomerId: customer.id })
  await reached
  await expect.poll(connectionsInUse, { timeout: 5000 }).toEqual([0, 0])

  await customer.owner.post('/tenant/{id}/subscription/cancel', { immediately: true }).expect(202)
  const replica = await startModules(app.config)
  await replica.get(ReconcileAccount).run({ stripeCustomerId: customer.id })
  await replica.close()
  release()
  await slow

  // Not through HTTP: Passport is global, and the replica has taken its strategies over.
  const where = { tenantId: customer.tenant.id }
  expect(await app.system.subscription.findMany({ where })).toMatchObject([{ status: 'canceled' }])
})
