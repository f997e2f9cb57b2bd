import { beforeAll, expect, test, vi } from 'vitest'
import { DiagnoseBilling, ReconcileAccount } from '#modules/billing'
import { app, createCustomer, createUserWithTenant, outcome, sellPlan, settle } from '#testing'
import { simulate, stripeApi, useBilling } from '#testing'
import { accountsToReconcile } from './queries/accounts-to-reconcile.ts'

useBilling({ STRIPE_TAX_ENABLED: 'true' })

let paid, free
beforeAll(async () => {
  paid = await sellPlan(900, { trial_days: 0 })
  free = await sellPlan(0)
})

const subscriptionsOf = async ({ id }) =>
  (await stripeApi('get', `/subscriptions?customer=${id}`)).body.data
const problems = async () =>
  (await app.nest.get(DiagnoseBilling).run()).filter(({ isOk }) => !isOk).map(({ text }) => text)

test('Checkout takes no bank debit, which could not pay for an upgrade', async () => {
  const { url } = (await (await createCustomer()).checkout(paid).expect(200)).body.data
  const response = await simulate(`/checkout/${url.split('/').at(-1)}/pay`, {
    bank_debit: 'clears',
  })

  expect(response.status).toBe(400)
  expect(response.body.error.message).toMatch(/debit/i)
})

test('the doctor asks for a tax registration, and for a portal without bank debits', async () => {
  await simulate('/account', { tax_registered: false, portal_bank_debits: true })
  const found = await problems()
  await simulate('/account', { tax_registered: true, portal_bank_debits: false })

  expect(found).toEqual([
    expect.stringContaining('bank debits'),
    expect.stringContaining('registration'),
  ])
  expect(await problems()).toEqual([])
})

test.each([false, true])(
  'a 500 from Stripe, after its work: %s, blocks no purchase',
  async (after_work) => {
    const customer = await createCustomer()
    await simulate('/faults', { status: 500, call: 'POST /v1/checkout/sessions', after_work })
    await customer.checkout(paid)
    await customer.buy(paid)

    expect(await subscriptionsOf(customer)).toHaveLength(1)
  },
)

test.each([false, true])(
  'a 500 from Stripe, after its work: %s, starts one free plan',
  async (after_work) => {
    const customer = await createCustomer()
    await simulate('/faults', { status: 500, call: 'POST /v1/subscriptions', after_work })
    await customer.checkout(free)
    await customer.checkout(free).expect(200)

    expect(await subscriptionsOf(customer)).toHaveLength(1)
  },
)

test('a tenant whose customer was deleted loses its plan, and can buy again', async () => {
  const customer = await createCustomer()
  await customer.buy(paid)
  await stripeApi('delete', `/customers/${customer.id}`).expect(200)
  await settle()
  expect((await customer.subscription()).status).toBe('canceled')

  expect((await customer.buy(paid)).customer).not.toBe(customer.id)
  expect((await customer.subscription()).status).toBe('active')
  expect(await customer.billed()).toHaveLength(2)
})

/** A paying tenant whose customer is in an account that the key does not open. */
async function fromAnotherAccount(account = {}) {
  const customer = await createCustomer()
  await customer.buy(paid)
  const stripeCustomerId = `cus_other${customer.id.slice(-8)}`
  await app.system.billingAccount.update({
    where: { tenantId: customer.tenant.id },
    data: { stripeCustomerId, checkoutId: null, ...account },
  })
  return { ...customer, reconcile: () => app.nest.get(ReconcileAccount).run({ stripeCustomerId }) }
}

test('after a move to another account, a customer from the sandbox is replaced', async () => {
  const customer = await fromAnotherAccount()
  await customer.reconcile()
  expect((await customer.subscription()).status).toBe('canceled')

  await customer.buy(paid)
  expect((await customer.subscription()).status).toBe('active')
})

test('a sandbox key set by mistake ends no live subscription, and the doctor says so', async () => {
  const customer = await fromAnotherAccount({ isLive: true })

  await expect(customer.reconcile()).rejects.toMatchObject({ code: 'SERVICE_UNAVAILABLE' })
  expect(outcome(await customer.checkout(paid))).toBe('503 SERVICE_UNAVAILABLE')
  expect((await customer.subscription()).status).toBe('active')
  expect(await problems()).toEqual([expect.stringContaining('another account or mode')])
  await app.system.billingAccount.delete({ where: { tenantId: customer.tenant.id } })
})

test('an address that cannot be taxed holds up nothing else, and its owner is told', async () => {
  const customer = await createCustomer()
  await customer.buy(paid)
  const save = (details) =>
    customer.owner
      .patch('/tenant', details)
      .expect(200)
      .then(() => settle())

  await save({ country: 'US', legal_name: 'Acme Inc.' })
  expect((await stripeApi('get', `/customers/${customer.id}`)).body.name).toBe('Acme Inc.')
  expect((await customer.read('/billing')).is_address_refused).toBe(true)
  await vi.waitFor(() => {
    expect(app.inbox.to(customer.user.email).at(-1).subject).toContain('billing address')
  })

  await save({ postal_code: '94103' })
  expect((await stripeApi('get', `/customers/${customer.id}`)).body.address.country).toBe('US')
  expect((await customer.read('/billing')).is_address_refused).toBe(false)
})

test('a night reconciles whoever pays, and 25 of the others in turn', async () => {
  const customer = await createCustomer()
  await customer.buy(paid)
  for (let index = 0; index < 40; index++) {
    const { tenant } = await createUserWithTenant()
    const mirroredAt = new Date(index * 1000)
    await app.system.billingAccount.create({
      data: { tenantId: tenant.id, stripeCustomerId: `cus_idle_${index}`, mirroredAt },
    })
  }
  await app.system.billingAccount.updateMany({
    where: { mirroredAt: null },
    data: { mirroredAt: new Date() },
  })

  const due = await accountsToReconcile(app.system)

  expect(due).toContain(customer.id)
  expect(due.filter((id) => id.startsWith('cus_idle'))).toEqual(
    Array.from({ length: 25 }, (_, index) => `cus_idle_${index}`),
  )
})
