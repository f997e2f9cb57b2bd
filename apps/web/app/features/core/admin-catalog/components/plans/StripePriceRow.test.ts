import { mountSuspended } from '@nuxt/test-utils/runtime'
import { expect, test, vi } from 'vitest'
import { euro } from '~~/test/samples'
import { useStripePriceActions } from '../../composables/use-stripe-prices'
import StripePriceRow from './StripePriceRow.vue'

vi.mock('../../composables/use-stripe-prices')

function show(changes, { isLocked = false, error } = {}) {
  vi.mocked(useStripePriceActions).mockReturnValue({ create: { error }, unlink: {}, recheck: {} })
  const price = {
    id: 'p',
    currency: 'EUR',
    priceCents: 900,
    stripePriceId: 'price_1',
    differences: [],
    ...changes,
  }
  return mountSuspended(StripePriceRow, {
    route: '/en',
    props: { planId: 'plan', price, currency: euro, isLocked, refresh: vi.fn() },
  })
}
const mend = ['Create in Stripe', 'Link an existing price']

test.each([
  [{ status: 'linked' }, ['Unlink']],
  [{ status: 'missing', stripePriceId: null }, mend],
  [{ status: 'missing', stripePriceId: null, priceCents: 0 }, []],
  [{ status: 'mismatch' }, [...mend, 'Unlink']],
  [{ status: 'stripe_missing' }, [...mend, 'Unlink']],
  [{ status: 'inactive' }, [...mend, 'Unlink']],
  [{ status: 'error' }, ['Try again', 'Unlink']],
])('a price with %o offers %o', async (price, buttons) => {
  expect((await show(price)).findAll('button').map((button) => button.text())).toEqual(buttons)
})

test('a mismatch says what differs and that it cannot be bought', async () => {
  const row = await show({ status: 'mismatch', differences: ['interval', 'amount'] })

  expect(row.text()).toMatch(/another billing period and another amount.*cannot be bought/)
})

test('a refusal is shown', async () => {
  const row = await show({ status: 'missing' }, { error: new Error('Stripe refused.') })

  expect(row.get('[role=alert]').text()).toBe('Stripe refused.')
})

test('unsaved changes hold every button back', async () => {
  const row = await show({ status: 'mismatch' }, { isLocked: true })

  expect(row.findAll('button').map(({ element }) => element.disabled)).toEqual([true, true, true])
})
