import { readFile } from 'node:fs/promises'
import type { Page } from '@playwright/test'
import { signIn } from '../support/accounts.ts'
import { startOrganisation, subscribeToStarter } from '../support/organisations.ts'
import { expect, expectAccessible, test, visit } from '../support/test.ts'

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true })

async function enterBackOffice(page: Page) {
  await visit(page, '/en/login')
  await signIn(page, 'admin@example.test')
  await expect(page).toHaveURL('/en/admin')
}

async function findOrganisation(page: Page, search: string, name: string) {
  await link(page, 'Organisations').click()
  await page.getByRole('searchbox').fill(search)
  await expect(page.getByText('1 result', { exact: true })).toBeVisible()
  await link(page, name).click()
  await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible()
}

async function impersonateOwner(page: Page, reason: string) {
  await button(page, 'Act as Test Owner').click()
  await page.getByLabel('Reason').fill(reason)
  await button(page, 'Impersonate').click()
  const banner = page.getByRole('region', { name: 'Impersonation' })
  await expect(banner).toContainText('You are acting as Test Owner')
  return banner
}

test('an admin sees a new customer’s revenue, then suspends and restores them', async ({
  page,
  otherPage: customer,
  allowError,
}) => {
  allowError(/status of 403.*\/v1\/tenant\b/)
  const email = await startOrganisation(customer, 'Lantern', '/billing')
  await subscribeToStarter(customer)

  await enterBackOffice(page)
  await expect(page.getByRole('region', { name: 'Monthly recurring revenue' })).toContainText(
    /\d subscription/,
  )
  await expect(page.getByRole('region', { name: 'Subscriptions by plan' })).toContainText('Starter')
  await expectAccessible(page)

  await findOrganisation(page, email.toUpperCase(), 'Lantern')
  await expect(page.getByRole('table', { name: 'Invoices' })).toContainText('Paid')
  await expectAccessible(page)
  await button(page, 'Suspend').click()
  await page.getByRole('dialog').getByRole('button', { name: 'Suspend' }).click()
  await expect(button(page, 'Restore')).toBeVisible()

  await link(customer, 'Team').click()
  await expect(customer.getByText('This organisation is suspended', { exact: true })).toBeVisible()
  await expectAccessible(customer)

  await button(page, 'Restore').click()
  await expect(button(page, 'Suspend')).toBeVisible()
  await customer.reload()
  await expect(customer.getByRole('main').getByText(email, { exact: true })).toBeVisible()

  await link(page, 'Operations').click()
  await page
    .getByRole('button', { name: /^Replay/ })
    .first()
    .click()
  await expect(page.getByText('It will run again in a moment', { exact: true })).toBeVisible()
  await expectAccessible(page)
  await link(page, 'Differences').click()
  await expect(page.getByText('No differences', { exact: true })).toBeVisible()
  await expectAccessible(page)
  await link(page, 'Failed jobs').click()
  await expect(page.getByText('No job is failing')).toBeVisible()
  await expectAccessible(page)
})

test('an admin impersonates a customer, who finds it in the audit log and its CSV', async ({
  page,
  otherPage: customer,
}) => {
  await startOrganisation(customer, 'Compass')
  await enterBackOffice(page)
  await findOrganisation(page, 'compass', 'Compass')

  const banner = await impersonateOwner(page, 'Ticket 12;=1+1')
  await expect(page).toHaveURL('/en/compass')
  await expectAccessible(page)
  await visit(page, '/en/account')
  await expect(banner).toBeVisible()
  await page.getByRole('button', { name: /Account menu/ }).click()
  await page.getByRole('menuitem', { name: 'Language' }).click()
  await page.getByRole('menuitemcheckbox', { name: 'Français' }).click()
  await button(page, 'Arrêter').click()
  await expect(page).toHaveURL(/\/fr\/admin\/tenants\//)
  expect(await (await customer.request.get('/api/v1/auth/me')).json()).toMatchObject({
    data: { user: { locale: 'en' } },
  })

  await visit(customer, '/fr/compass/audit-log')
  await button(customer, 'Demo Admin').first().click()
  await expect(customer.getByText('2 résultats')).toBeVisible()
  await expect(customer.getByRole('term').filter({ hasText: 'Motif' })).toBeVisible()
  await expectAccessible(customer)
  const download = customer.waitForEvent('download')
  await link(customer, 'Export CSV').click()
  const lines = (await readFile(await (await download).path(), 'utf8')).split('\r\n')
  expect(lines).toEqual([
    expect.stringMatching(/^\uFEFF"Date \(UTC\)";/),
    expect.stringContaining('"impersonation.ended";"Compass";"Demo Admin"'),
    expect.stringContaining("Ticket 12;'=1+1"),
    '',
  ])
})

test('the page notices by itself that an impersonation is over', async ({ page, otherPage }) => {
  await startOrganisation(otherPage, 'Sextant')
  await page.clock.install()
  await enterBackOffice(page)
  await findOrganisation(page, 'sextant', 'Sextant')
  await impersonateOwner(page, 'Ticket 13')
  // A request that is still on its way would be refused.
  await page.waitForLoadState('networkidle')

  await expect(await page.request.delete('/api/v1/auth/impersonation')).toBeOK()
  await page.clock.fastForward('01:00')

  await expect(page).toHaveURL(/\/en\/admin\/tenants\//)
})

test('an admin disables a user, which signs them out and shows in the audit log', async ({
  page,
  otherPage: customer,
}) => {
  const email = await startOrganisation(customer, 'Anchor')
  await enterBackOffice(page)

  await link(page, 'Organisations').click()
  await expect(link(page, 'Anchor')).toBeVisible()
  await expectAccessible(page)

  await link(page, 'Users').click()
  await expect(page.getByRole('heading', { name: 'Users' })).toBeVisible()
  await page.getByRole('searchbox').fill(email)
  await expect(page.getByText('1 result', { exact: true })).toBeVisible()
  await button(page, 'Actions for Test Owner').click()
  await page.getByRole('menuitem', { name: 'Disable the account' }).click()
  await button(page, 'Disable the account').click()

  await expect(page.getByRole('table').getByText('Disabled')).toBeVisible()
  await expectAccessible(page)
  expect((await customer.request.get('/api/v1/auth/me')).status()).toBe(401)
  await expect(customer).toHaveURL(/\/en\/login/)
  await link(page, 'Audit log').click()
  await expect(page.getByRole('row', { name: /Account disabled/ }).first()).toContainText(
    'Demo Admin',
  )
  await expectAccessible(page)
})
