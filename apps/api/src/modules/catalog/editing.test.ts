import { beforeAll, expect, test } from 'vitest'
import {
  catalogAdmin,
  createUserWithTenant,
  giveSeats,
  outcome,
  useApp,
  visitor,
  wrongFields,
} from '#testing'

useApp()

let admin
beforeAll(async () => {
  admin = await catalogAdmin()
})

const shown = async ({ id }, locale = 'en') =>
  (await visitor.get(`/catalog/plans?lang=${locale}`)).body.data.find((plan) => plan.id === id)

test('production starts with currencies and system features only', async () => {
  expect((await admin.get('/admin/plans')).body.data).toEqual([])
  expect((await admin.get('/admin/features')).body.data).toMatchObject([
    { code: 'team-members', is_system: true },
  ])
})

test('a plan is created with its defaults, and its text comes back by locale', async () => {
  const plan = await admin.plan({
    name: { en: 'Team', FR: ' Équipe ', es: '' },
    description: { en: 'For teams' },
    billing_cycle: 'quarterly',
  })

  expect(plan).toMatchObject({
    is_active: true,
    metadata: null,
    trial_days: 0,
    sort_order: 0,
    interval_unit: 'month',
    interval_count: 3,
    prices: [],
    entitlements: [],
  })
  expect(plan.translations).toEqual({
    en: { name: 'Team', description: 'For teams' },
    fr: { name: 'Équipe', description: null },
  })
  expect(await shown(plan, 'fr')).toMatchObject({ name: 'Équipe', description: 'For teams' })
  expect(await shown(plan, 'es')).toMatchObject({ name: 'Team' })
})

test.each([
  [{ name: { fr: 'Seul' } }, 'name.en'],
  [{ name: { en: ' ' } }, 'name.en'],
  [{ name: { en: 'x'.repeat(256) } }, 'name.en'],
  [{ name: { en: 'A', de: 'B' } }, 'name.de'],
  [{ description: { fr: 'Seule' } }, 'description.en'],
  [{ description: { en: 'x'.repeat(65_536) } }, 'description.en'],
  [{ slug: 'two words' }, 'slug'],
  [{ metadata: { nul: '\0' } }, 'metadata'],
  [{ metadata: JSON.parse(`${'{"a":'.repeat(50)}1${'}'.repeat(50)}`) }, 'metadata'],
])('a wrong product is refused at its field, and is not made (%#)', async (fields, field) => {
  const response = await admin.post('/admin/products', {
    name: { en: 'A' },
    slug: 'refused',
    ...fields,
  })

  expect(wrongFields(response)).toEqual([field])
  expect((await admin.get('/admin/products?filter[search]=refused')).body.data).toEqual([])
})

test('a slug is taken once, also in parallel', async () => {
  const create = () => admin.post('/admin/products', { name: { en: 'A' }, slug: 'Only_one-1' })

  expect((await Promise.all([create(), create()])).map(wrongFields).sort()).toEqual([[], ['slug']])
})

test('a change touches only what it names, and shows at once', async () => {
  const metadata = { camelKey: { snake_key: [1, null] }, $type: 'DateTime', value: 'x' }
  const plan = await admin.plan({
    name: { en: 'One', fr: 'Un', it: 'Uno' },
    description: { en: 'First', fr: 'Premier' },
    trial_days: 14,
    sort_order: 7,
    metadata,
    prices: [{ currency: 'EUR', price_cents: 100 }],
  })
  expect((await shown(plan, 'es')).name).toBe('One')

  const { body } = await admin.patch(`/admin/plans/${plan.id}`, {
    name: { es: 'Uno', it: null },
    description: { fr: ' ' },
  })

  expect(body.data).toMatchObject({ trial_days: 14, sort_order: 7, metadata, prices: plan.prices })
  expect(body.data.translations).toEqual({
    en: { name: 'One', description: 'First' },
    fr: { name: 'Un', description: null },
    es: { name: 'Uno', description: null },
  })
  expect(await shown(plan, 'es')).toMatchObject({ name: 'Uno', metadata })
  expect(wrongFields(await admin.patch(`/admin/plans/${plan.id}`, { name: { en: null } }))).toEqual(
    ['name.en'],
  )

  const off = await admin.patch(`/admin/plans/${plan.id}`, { is_active: false, metadata: null })
  expect(off.body.data.metadata).toBeNull()
  expect(await shown(plan)).toBeUndefined()
})

test('an interval is given by its shorthand or its parts, within what Stripe can bill', async () => {
  const plan = await admin.plan({
    billing_cycle: undefined,
    interval_unit: 'day',
    interval_count: 10,
  })
  const patch = (body) => admin.patch(`/admin/plans/${plan.id}`, body)

  expect(plan.billing_cycle).toBeNull()
  expect(wrongFields(await patch({ interval_unit: 'year' }))).toEqual(['interval_count'])
  expect(wrongFields(await patch({ billing_cycle: 'monthly', interval_count: 2 }))).toEqual([
    'billing_cycle',
  ])
  expect((await patch({ billing_cycle: 'yearly' })).body.data).toMatchObject({
    interval_unit: 'year',
    interval_count: 1,
  })
})

test('replacing a set keeps the ids and the Stripe links of what stays', async () => {
  const [stays, goes, comes] = [await admin.feature(), await admin.feature(), await admin.feature()]
  const plan = await admin.plan({
    entitlements: [stays, goes].map(({ id }) => ({ feature_id: id, type: 'quota', value: 5 })),
    prices: [
      { currency: 'EUR', price_cents: 100, stripe_price_id: 'price_kept' },
      { currency: 'USD', price_cents: 100 },
    ],
  })

  const entitlements = [stays, comes].map(({ id }) => ({ feature_id: id, type: 'boolean' }))
  const granted = await admin.put(`/admin/plans/${plan.id}/entitlements`, { entitlements })
  const prices = [
    { currency: 'eur', price_cents: 200 },
    { currency: 'JPY', price_cents: 0 },
  ]
  const priced = await admin.put(`/admin/plans/${plan.id}/prices`, { prices })

  expect(granted.body.data.entitlements).toMatchObject([
    { id: plan.entitlements[0].id, type: 'boolean', value: null, feature: { code: stays.code } },
    { feature_id: comes.id },
  ])
  const [{ created_at, updated_at }] = granted.body.data.entitlements
  expect([created_at, updated_at > created_at]).toEqual([plan.entitlements[0].created_at, true])
  expect(priced.body.data).toEqual([
    { id: plan.prices[0].id, currency: 'EUR', price_cents: 200, stripe_price_id: 'price_kept' },
    { id: expect.any(String), currency: 'JPY', price_cents: 0, stripe_price_id: null },
  ])
})

test('a set that fails validation changes nothing', async () => {
  const feature = await admin.feature()
  const other = await admin.plan({
    prices: [{ currency: 'EUR', price_cents: 1, stripe_price_id: 'price_other' }],
  })
  const grant = { feature_id: feature.id, type: 'quota', value: 5 }
  const plan = await admin.plan({
    entitlements: [grant],
    prices: [{ currency: 'EUR', price_cents: 100 }],
  })
  const usd = { currency: 'USD', price_cents: 1 }

  for (const [change, field] of [
    [{ prices: [usd, { ...usd, currency: 'CHF' }] }, 'prices.1.currency'],
    [{ prices: [usd, { ...usd, currency: 'usd' }] }, 'prices.1.currency'],
    [{ prices: [{ ...usd, price_cents: -1 }] }, 'prices.0.price_cents'],
    [{ prices: [{ ...usd, price_cents: 29.99 }] }, 'prices.0.price_cents'],
    [{ prices: [{ ...usd, stripe_price_id: 'prod_1' }] }, 'prices.0.stripe_price_id'],
    [
      { entitlements: [], prices: [{ ...usd, stripe_price_id: 'price_other' }] },
      'prices.0.stripe_price_id',
    ],
    [{ entitlements: [{ ...grant, value: null }] }, 'entitlements.0.value'],
    [{ entitlements: [{ ...grant, value: 0 }] }, 'entitlements.0.value'],
    [{ entitlements: [{ ...grant, type: 'boolean' }] }, 'entitlements.0.value'],
    [{ entitlements: [grant, grant] }, 'entitlements.1.feature_id'],
    [{ entitlements: [{ ...grant, feature_id: other.id }] }, 'entitlements.0.feature_id'],
    [{ product_id: other.id }, 'product_id'],
  ]) {
    const response = await admin.patch(`/admin/plans/${plan.id}`, {
      name: { en: 'Changed' },
      ...change,
    })
    expect(wrongFields(response)).toEqual([field])
  }
  expect((await admin.get(`/admin/plans/${plan.id}`)).body.data).toEqual(plan)
})

test('one entitlement or price is deleted, and a price only under its own plan', async () => {
  const plan = await admin.plan({
    entitlements: [{ feature_id: (await admin.feature()).id, type: 'boolean' }],
    prices: [{ currency: 'EUR', price_cents: 100 }],
  })

  await admin
    .delete(`/admin/plans/${(await admin.plan()).id}/prices/${plan.prices[0].id}`)
    .expect(404)
  await admin.delete(`/admin/plans/${plan.id}/prices/${plan.prices[0].id}`).expect(204)
  await admin.delete(`/admin/entitlements/${plan.entitlements[0].id}`).expect(204)

  expect(await shown(plan)).toMatchObject({ prices: [], entitlements: [] })
})

test('a duplicate is an inactive copy with a fresh slug and no Stripe links', async () => {
  const plan = await admin.plan({
    slug: 'original',
    name: { en: 'Original', fr: 'Originale' },
    trial_days: 3,
    entitlements: [{ feature_id: (await admin.feature()).id, type: 'quota', value: 9 }],
    prices: [{ currency: 'JPY', price_cents: 3000, stripe_price_id: 'price_original' }],
  })
  const duplicate = async () =>
    (await admin.post(`/admin/plans/${plan.id}/duplicate`).expect(201)).body.data

  expect(await duplicate()).toMatchObject({
    slug: 'original-copy',
    is_active: false,
    trial_days: 3,
    translations: plan.translations,
    entitlements: [{ type: 'quota', value: 9 }],
    prices: [{ currency: 'JPY', price_cents: 3000, stripe_price_id: null }],
  })
  expect((await duplicate()).slug).toBe('original-copy-2')
})

test('nothing in use is deleted, and once it is free it can be', async () => {
  const feature = await admin.feature()
  const plan = await admin.plan({ entitlements: [{ feature_id: feature.id, type: 'boolean' }] })
  const held = [`/admin/products/${plan.product_id}`, `/admin/features/${feature.id}`]

  expect((await admin.get(held[0])).body.data.plans_count).toBe(1)
  for (const path of held) expect(outcome(await admin.delete(path))).toBe('409 IN_USE')
  for (const path of [`/admin/plans/${plan.id}`, ...held]) await admin.delete(path).expect(204)
})

test('a plan with subscribers keeps its interval and pricing type, and cannot be deleted', async () => {
  const { planId } = await giveSeats((await createUserWithTenant()).tenant, 5)
  const path = `/admin/plans/${planId}`

  expect(outcome(await admin.delete(path))).toBe('409 IN_USE')
  expect(outcome(await admin.patch(path, { billing_cycle: 'yearly' }))).toBe('409 IN_USE')
  expect(outcome(await admin.patch(path, { pricing_type: 'seat' }))).toBe('409 IN_USE')
  await admin
    .patch(path, { billing_cycle: 'monthly', pricing_type: 'flat', trial_days: 1 })
    .expect(200)
})

test('a system feature can be renamed, but neither deleted nor recoded', async () => {
  const [{ id }] = (await admin.get('/admin/features?filter[code]=team-members')).body.data
  const path = `/admin/features/${id}`

  expect(outcome(await admin.delete(path))).toBe('403 SYSTEM_FEATURE')
  expect(outcome(await admin.patch(path, { code: 'seats' }))).toBe('403 SYSTEM_FEATURE')
  await admin.patch(path, { code: 'team-members', name: { en: 'Seats' } }).expect(200)
})
