import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { useSession } from '~/features/foundation/auth'
import { inComponent } from '~~/test/in-component'
import { sampleAccount, sampleSubscription } from '~~/test/samples'
import { useBillingApi } from '../api/use-billing-api'
import { useSubscription } from './use-subscription'

vi.mock('../api/use-billing-api')

const actions = ['subscribe', 'changePlan', 'cancel', 'resume', 'openPortal']

async function load(changes, role = 'owner') {
  vi.mocked(useBillingApi).mockReturnValue({
    getSubscription: async () => changes && sampleSubscription(changes),
    getOverview: async () => ({ now: new Date('2040-03-22T12:00:00Z') }),
  })
  useSession().begin(sampleAccount({ acme: role }))
  const state = await inComponent(useSubscription, '/en/acme/billing')
  await flushPromises()
  return state
}

test.each([
  [{}, 10],
  [{ status: 'trialing', trialEndsAt: new Date('2040-03-24T12:00:00Z') }, 2],
  [{ status: 'trialing', trialEndsAt: new Date('2040-03-22T12:01:00Z') }, 1],
  [{ cancelAt: new Date('2040-03-27T00:00:00Z') }, 5],
  [{ currentPeriodEnd: new Date('2040-03-20T00:00:00Z') }, 0],
  [{ status: 'canceled' }, undefined],
])('by the tenant’s clock, %j has %s days left', async (changes, days) => {
  expect((await load(changes)).daysLeft.value).toBe(days)
})

test.each([
  [null, ['subscribe']],
  [{ status: 'trialing' }, ['changePlan', 'cancel', 'openPortal']],
  [{ cancelAtPeriodEnd: true }, ['changePlan', 'resume', 'openPortal']],
  [{ status: 'past_due' }, ['cancel', 'openPortal']],
  [{ status: 'unpaid' }, ['cancel', 'openPortal']],
  [{ status: 'canceled', cancelAtPeriodEnd: true }, ['subscribe', 'openPortal']],
])('with the subscription %j an owner may %j', async (changes, allowed) => {
  expect(actions.filter((await load(changes)).may)).toEqual(allowed)
})

test('a member sees the subscription, and may do nothing to it', async () => {
  const { status, may } = await load({}, 'member')

  expect(status.value).toBe('active')
  expect(actions.filter(may)).toEqual([])
})

test.each([
  [null, { isActive: false, hasProblem: false, canCancel: false, statusColor: 'neutral' }],
  [{}, { isActive: true, canCancel: true, statusLabel: 'Active', trialDaysRemaining: undefined }],
  [
    { status: 'trialing', trialEndsAt: new Date('2040-03-24T12:00:00Z') },
    { trialDaysRemaining: 2 },
  ],
  [{ cancelAtPeriodEnd: true }, { canCancel: false, canResume: true }],
  [{ status: 'past_due' }, { isActive: true, hasProblem: true, statusColor: 'warning' }],
  [{ status: 'unpaid' }, { isActive: false, hasProblem: true, statusColor: 'error' }],
])('the subscription %j reads as %j', async (changes, expected) => {
  expect(reactive(await load(changes))).toMatchObject({ ...expected, isLoading: false })
})
