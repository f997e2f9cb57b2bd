import { expect, test, vi } from 'vitest'
import { ApiError } from '~/common/api/api-error'
import { inComponent } from '~~/test/in-component'
import { euro, samplePlan, yen } from '~~/test/samples'
import { useAdminCatalogApi } from '../api/use-admin-catalog-api'
import { usePlanForm } from './use-plan-form'

vi.mock('../api/use-admin-catalog-api')

const plan = samplePlan('pro', 0, {
  billingCycle: null,
  intervalUnit: 'day',
  intervalCount: 10,
  isActive: true,
  metadata: { tier_name: 'gold' },
  translations: { en: { name: 'Pro' }, fr: { name: 'Pro FR' }, la: { name: 'Profi' } },
  prices: [
    { currency: 'EUR', priceCents: 129900, stripePriceId: 'price_1' },
    { currency: 'JPY', priceCents: 3000, stripePriceId: null },
  ],
})

async function edit(context = { plan }) {
  const update = vi.fn(async () => plan)
  vi.mocked(useAdminCatalogApi).mockReturnValue({ plans: { update } })
  const currencies = [euro, { ...yen, isActive: false }, { ...euro, code: 'CHF' }]
  const editor = await inComponent(
    () => usePlanForm({ products: [], features: [], currencies, ...context }),
    '/fr',
  )
  return { ...editor, update, sent: () => update.mock.lastCall[1] }
}

test('saving keeps an odd interval, an unlisted language, an inactive currency and the Stripe links', async () => {
  const { form, sent } = await edit()
  await form.submit()

  expect(sent()).toMatchObject({ intervalUnit: 'day', intervalCount: 10, metadata: plan.metadata })
  expect(sent()).not.toHaveProperty('billingCycle')
  expect(sent().name).not.toHaveProperty('la')
  expect(sent().prices).toEqual([
    { currency: 'EUR', priceCents: 129900 },
    { currency: 'JPY', priceCents: 3000 },
  ])
})

test('typed amounts and quotas are converted, and a blank removes a translation', async () => {
  const { form, sent } = await edit()
  form.values.name.fr = ' '
  form.values.prices[0].priceCents = '29,99'
  form.values.entitlements.push({ featureId: crypto.randomUUID(), type: 'quota', value: '10 000' })
  expect(form.isDirty).toBe(true)
  await form.submit()

  expect(sent()).toMatchObject({
    name: { en: 'Pro', fr: null },
    prices: [{ priceCents: 2999 }, { priceCents: 3000 }],
    entitlements: [{ value: 10000 }],
  })
  expect(form.isDirty).toBe(false)
})

test('only a plan priced per use names the feature that it bills by', async () => {
  const { form, sent } = await edit()
  const usageFeatureId = crypto.randomUUID()
  Object.assign(form.values, { pricingType: 'usage', usageFeatureId })
  await form.submit()
  expect(sent().usageFeatureId).toBe(usageFeatureId)

  Object.assign(form.values, { pricingType: 'flat', usageFeatureId })
  await form.submit()
  expect(sent().usageFeatureId).toBeNull()
})

test('every mistake is named at once, and nothing is sent', async () => {
  const { form, update } = await edit()
  Object.assign(form.values, { slug: 'é', metadata: '[1]' })
  form.values.name.en = ''
  form.values.prices[0].priceCents = '1.500'
  await form.submit()

  expect(form.field('name.en').error).toBe('Renseignez ce champ.')
  expect(form.field('slug').error).toContain('sans accent')
  expect(form.field('metadata').error).toContain('objet JSON')
  expect(form.field('prices.0.priceCents').error).toMatch(/1\s500,00 ou 1,50/)
  expect(update).not.toHaveBeenCalled()
})

test('the server’s error stays at its nested field until that field changes', async () => {
  const { form, update } = await edit()
  const fieldErrors = { 'name.fr': ['Too long.'], 'prices.1.priceCents': ['Too low.'] }
  update.mockRejectedValue(new ApiError({ status: 422, message: 'No.', fieldErrors }))
  await form.submit()
  form.values.name.fr = 'Autre'

  expect(form.field('name.fr').error).toBeUndefined()
  expect([form.field('prices.1.priceCents').error, form.error]).toEqual(['Too low.', undefined])
})

test('a price imported from Stripe outlasts the next save', async () => {
  const { form, addSavedPrice, sent } = await edit()
  addSavedPrice({ currency: 'CHF', priceCents: 500 })
  await form.submit()

  expect(sent().prices).toContainEqual({ currency: 'CHF', priceCents: 500 })
})

test('a new plan’s slug follows its name until it is edited', async () => {
  const { form } = await edit({})
  form.values.name.en = 'Équipe & Cœur'
  await nextTick()
  expect(form.values.slug).toBe('equipe-coeur')

  form.values.slug = 'team'
  form.values.name.en = 'Other'
  await nextTick()
  expect(form.values.slug).toBe('team')
})
