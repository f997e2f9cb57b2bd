import { expect, test } from 'vitest'
import { actingAsWithTenant, createCustomer, createUserWithTenant } from '#testing'
import { outcome, sellPlan, useBilling } from '#testing'

useBilling({ ALLOWANCES_WITHOUT_PLAN: 'project-notes = 2' })

const NOTES = '/tenant/{id}/project-notes'

test('a tenant with no plan gets its allowance of notes, and deleting one frees its place', async () => {
  const owner = actingAsWithTenant((await createUserWithTenant()).user)
  const write = () => owner.post(NOTES, { title: 'A note' })

  const answers = await Promise.all([1, 2, 3, 4, 5].map(write))

  expect(answers.map(outcome).sort()).toEqual([
    '201',
    '201',
    ...Array(3).fill('429 QUOTA_EXCEEDED'),
  ])
  expect((await owner.get('/tenant/{id}/entitlements')).body.data).toEqual([
    { code: 'project-notes', name: 'project-notes', type: 'quota', limit: 2, used: 2 },
  ])
  await owner.delete(`${NOTES}/${answers.find(({ ok }) => ok).body.data.id}`)
  await write().expect(201)
})

test('a plan without a feature closes its gated route, and loses no data', async () => {
  const customer = await createCustomer()
  await customer.owner.post(NOTES, { title: 'Kept' }).expect(201)

  await customer.buy(await sellPlan(900))

  expect(outcome(await customer.owner.post(NOTES, {}))).toBe('403 FEATURE_NOT_ENTITLED')
  expect(await customer.read('/project-notes')).toMatchObject([{ title: 'Kept' }])
})
