import { routes, snakeCase } from '@repo/contracts'
import { expect, test } from 'vitest'
import { inComponent } from '~~/test/in-component'
import { useFormat } from '~/common/composables/use-format'
import { detailLabels } from '../audit-details'
import { useAuditDetails } from './use-audit-details'

async function inFrench(details: Record<string, unknown>) {
  const describe = await inComponent(() => {
    const format = useFormat()
    return useAuditDetails((cents, code) => format.money(cents, { code }))
  }, '/fr')
  return describe(details).map(({ label, value }) => `${label}: ${value}`.replace(/\s/g, ' '))
}

test('an entry’s details read in the user’s language, without ids', async () => {
  expect(
    await inFrench({ role: 'member', role_id: 'x', country: 'DE', is_active: false, city: '' }),
  ).toEqual(['Rôle: Membre', 'Pays: Allemagne', 'Actif: Non', 'Ville: –'])
})

test('amounts read as money', async () => {
  expect(await inFrench({ currency: 'EUR', amount_cents: 2999, price_cents: ['EUR 900'] })).toEqual(
    ['Devise: EUR', 'Montant: 29,99 €', 'Prix: 9,00 €'],
  )
})

test('a detail or a code of a feature that is gone still shows', async () => {
  expect(await inFrench({ shoe_size: 42, permissions: ['shoes.wear'] })).toEqual([
    'Shoe size: 42',
    'Droits: shoes.wear',
  ])
})

test('every setting of an organisation has a name in the audit log', () => {
  const settings = Object.keys(routes.updateTenant.body.shape).map(snakeCase)

  expect(settings).toContain('vat_number')
  expect(settings.filter((name) => !detailLabels[name])).toEqual([])
})
