import { mountSuspended } from '@nuxt/test-utils/runtime'
import { expect, test, vi } from 'vitest'
import { sampleSubscription } from '~~/test/samples'
import { useSubscription } from '../composables/use-subscription'
import BillingBanner from './BillingBanner.vue'

vi.mock('../composables/use-subscription')
vi.mock('../composables/use-follow-subscription')

function show(changes, daysLeft, mayManage = true) {
  vi.mocked(useSubscription).mockReturnValue({
    subscription: ref(sampleSubscription(changes)),
    overview: ref({ paymentUrl: 'https://pay.example.test/' }),
    status: ref(changes.status),
    hasProblem: ref(['past_due', 'unpaid'].includes(changes.status)),
    daysLeft: ref(daysLeft),
    may: () => mayManage,
  })
  return mountSuspended(BillingBanner)
}

test.each([
  [{ status: 'active' }, 1, /^$/],
  [{ status: 'trialing' }, 4, /^$/],
  [{ status: 'trialing' }, 3, /ends in 3 days. The card will be charged/],
  [{ status: 'trialing', cancelAtPeriodEnd: true }, 1, /within a day. The subscription ends/],
  [{ status: 'unpaid' }, undefined, /on hold/],
])('with %j and %s days left, the banner reads %s', async (changes, days, words) => {
  expect((await show(changes, days)).text()).toMatch(words)
})

test('a failed payment leads to the card and to the invoice', async () => {
  const banner = await show({ status: 'past_due' }, 20)

  expect(banner.get('button').text()).toBe('Update the card')
  expect(banner.get('a').attributes('href')).toBe('https://pay.example.test/')
})

test('someone who cannot pay is told whom to ask', async () => {
  const banner = await show({ status: 'past_due' }, 20, false)

  expect(banner.text()).toContain('Ask the owner or an admin')
  expect(banner.findAll('a, button')).toEqual([])
})
