import { expect, test } from 'vitest'
import { actingAs, app, createCustomer, createTenantMember, uniqueEmail } from '#testing'
import { sellPlan, settle, stripeApi, useBilling } from '#testing'

useBilling()

async function emailAtStripe(customer) {
  await settle()
  return (await stripeApi('get', `/customers/${customer.id}`)).body.email
}

test('Stripe writes to the new owner after a transfer', async () => {
  const customer = await createCustomer()
  const heir = await createTenantMember(customer.tenant, 'admin')
  expect(await emailAtStripe(customer)).toBe(customer.user.email)

  await customer.owner
    .post('/tenant/{id}/team/transfer-ownership', { user_id: heir.id })
    .expect(204)

  expect(await emailAtStripe(customer)).toBe(heir.email)
})

test('Stripe follows the owner’s address, until the tenant has one for billing', async () => {
  const customer = await createCustomer()
  const moveTo = async (email) => {
    await actingAs(customer.user).post('/auth/email/change', { email })
    const { token } = await app.inbox.waitFor(email)
    await actingAs(customer.user).post('/auth/email/confirm-change', { token }).expect(200)
  }
  const [moved, billing] = [uniqueEmail(), uniqueEmail()]

  await moveTo(moved)
  expect(await emailAtStripe(customer)).toBe(moved)

  await customer.owner.patch('/tenant', { billing_email: billing }).expect(200)
  await moveTo(uniqueEmail())
  expect(await emailAtStripe(customer)).toBe(billing)
})

async function saving(customer, details) {
  await customer.owner.patch('/tenant', details).expect(200)
  await settle()
  const { address, invoice_settings } = (await stripeApi('get', `/customers/${customer.id}`)).body
  const taxIds = (await stripeApi('get', `/customers/${customer.id}/tax_ids`)).body.data
  return {
    address,
    fields: invoice_settings.custom_fields ?? [],
    taxIds: taxIds.map(({ type, value }) => `${type} ${value}`),
  }
}

test('a VAT number reaches the invoice, and can be replaced and emptied', async () => {
  const customer = await createCustomer()

  expect((await saving(customer, { country: 'DE', vat_number: 'DE123456789' })).taxIds).toEqual([
    'eu_vat DE123456789',
  ])
  await customer.buy(await sellPlan(1000))
  const [invoice] = (await stripeApi('get', `/invoices?customer=${customer.id}`)).body.data
  expect(invoice.customer_tax_ids).toEqual([{ type: 'eu_vat', value: 'DE123456789' }])

  expect(await saving(customer, { vat_number: '12345' })).toMatchObject({
    taxIds: [],
    fields: [{ name: 'Tax ID', value: '12345' }],
  })
  expect(await saving(customer, { vat_number: '' })).toMatchObject({ taxIds: [], fields: [] })
})

test('an address reaches Stripe with no country, UK is GB, and emptying takes it away', async () => {
  const customer = await createCustomer()

  expect((await saving(customer, { address: '1 High Street' })).address.line1).toBe('1 High Street')
  expect((await saving(customer, { country: 'uk' })).address.country).toBe('GB')
  expect((await saving(customer, { address: '', country: '' })).address).toBeNull()
})
