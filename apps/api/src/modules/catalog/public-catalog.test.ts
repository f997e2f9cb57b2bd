import { beforeAll, expect, test } from 'vitest'
import { app, planId, useApp, visitor } from '#testing'

useApp({ demo: true })

beforeAll(async () => {
  const product = await app.system.product.create({ data: { slug: 'retired', isActive: false } })
  const hidden = { pricingType: 'flat', intervalUnit: 'month', productId: product.id }
  await app.system.plan.create({ data: { ...hidden, slug: 'of-a-retired-product' } })
  await app.system.plan.update({ where: { slug: 'metered' }, data: { isActive: false } })
  await app.system.planTranslation.update({
    where: { planId_locale: { planId: await planId('free'), locale: 'fr' } },
    data: { description: '  ' },
  })
})

const plans = async (query = '') => (await visitor.get(`/catalog/plans${query}`)).body.data

test('active plans of active products come in their order, with no Stripe id', async () => {
  const all = await plans()

  expect(all.map(({ slug }) => slug)).toEqual(['free', 'starter', 'pro', 'pro-yearly'])
  expect(all[1]).toMatchObject({
    name: 'Starter',
    pricing_type: 'flat',
    billing_cycle: 'monthly',
    interval_unit: 'month',
    interval_count: 1,
    trial_days: 0,
    metadata: null,
  })
  expect(all[1].prices[0]).toEqual({ id: expect.any(String), currency: 'EUR', price_cents: 900 })
  expect(all[1].entitlements[0]).toEqual({
    id: expect.any(String),
    feature_id: expect.any(String),
    type: 'quota',
    value: 5,
    feature: { code: 'team-members', name: 'Team members', meter_reset: null },
  })
})

test('a blank description falls back, while the name stays translated', async () => {
  expect((await plans('?lang=fr'))[0]).toMatchObject({
    name: 'Gratuit',
    description: 'To try it out on your own.',
  })
})

test('the cache never serves one language’s or currency’s answer for another', async () => {
  const summary = async (query) => {
    const [free] = await plans(query)
    return [free.name, ...free.prices.map(({ currency }) => currency)].join()
  }

  for (let round = 0; round < 2; round++) {
    expect(await summary('?lang=es&currency=jpy')).toBe('Gratis,JPY')
    expect(await summary('?lang=it&currency=JPY')).toBe('Gratuito,JPY')
    expect(await summary('?lang=it&currency=CHF')).toBe('Gratuito')
    expect(await summary('?lang=it')).toBe('Gratuito,EUR,JPY,USD')
  }
})

test('an answer is kept for a minute, and a caller who has it gets a 304', async () => {
  const first = await visitor.get('/catalog/products')
  await app.system.product.update({ where: { slug: 'workspace' }, data: { slug: 'renamed' } })
  const again = (query) =>
    visitor.get(`/catalog/products${query}`).set('if-none-match', `W/${first.headers.etag}`)

  expect(first.headers['cache-control']).toBe('public, max-age=60')
  expect(first.body.data).toEqual([
    {
      id: expect.any(String),
      slug: 'workspace',
      name: 'Workspace',
      description: expect.any(String),
    },
  ])
  await again('').expect(304)
  await again('?lang=fr').expect(200)
})

test('features and currencies are listed', async () => {
  const features = (await visitor.get('/catalog/features?lang=it')).body.data
  const currencies = (await visitor.get('/currencies')).body.data

  expect(features[0]).toMatchObject({ code: 'team-members', name: 'Membri del team' })
  expect(currencies).toContainEqual({ code: 'JPY', name: 'Yen', symbol: '¥', minor_units: 0 })
})
