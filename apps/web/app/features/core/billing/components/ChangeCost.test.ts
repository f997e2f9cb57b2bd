import { mountSuspended } from '@nuxt/test-utils/runtime'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useTimeZone } from '~/common/composables/use-time-zone'
import { useCatalog } from '~/features/core/catalog'
import { euro, yen } from '~~/test/samples'
import ChangeCost from './ChangeCost.vue'

vi.mock('~/features/core/catalog', () => ({ useCatalog: vi.fn() }))

async function words(amounts, preview, isTrial = false) {
  const dinar = { code: 'KWD', minorUnits: 3 }
  vi.mocked(useCatalog).mockReturnValue({ catalog: ref({ currencies: [euro, yen, dinar] }) })
  const period = { periodStart: new Date(), periodEnd: new Date() }
  const lines = amounts.map((amountCents) => ({ ...period, amountCents, quantity: 1 }))
  const props = { preview: { currency: 'EUR', taxCents: 0, lines, ...preview }, isTrial }
  return (await mountSuspended(ChangeCost, { props })).text()
}

test('an upgrade shows its lines, its tax and what is due', async () => {
  expect(await words([-450, 1500], { taxCents: 210, amountCents: 1260 })).toMatch(
    /-€4\.50.*€15\.00.*Tax€2\.10.*Due now€12\.60$/s,
  )
})

test('a period is in the reader’s time zone, as the subscription’s dates are', async () => {
  useTimeZone().value = 'America/Los_Angeles'
  onTestFinished(() => void (useTimeZone().value = undefined))
  const period = {
    periodStart: new Date('2030-01-25T01:00Z'),
    periodEnd: new Date('2030-02-25T01:00Z'),
  }
  const lines = [{ ...period, amountCents: 100, quantity: 1 }]

  expect(await words([], { lines, amountCents: 100 })).toContain('Jan 24, 2030 – Feb 24, 2030')
})

test('a downgrade says that it leaves a credit', async () => {
  expect(await words([-1500, 450], { amountCents: 0 })).toMatch(/Due now€0\.00.*a credit/s)
})

test('a trial says why nothing is due', async () => {
  expect(await words([], { amountCents: 0 }, true)).toContain('Nothing is due during your trial')
})

test.each([
  ['JPY', 3000, /¥3,000$/],
  ['KWD', 1500, /KWD\s1\.500$/],
])('%s is shown in its own units', async (currency, amountCents, shown) => {
  expect(await words([amountCents], { currency, amountCents })).toMatch(shown)
})
