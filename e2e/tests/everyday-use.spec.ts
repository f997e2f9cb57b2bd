import { newAddress, PASSWORD, signIn, signOut } from '../support/accounts.ts'
import { runSql } from '../support/database.ts'
import { startOrganisation, subscribeToStarter } from '../support/organisations.ts'
import { expect, expectAccessible, test, visit } from '../support/test.ts'

const register = (page, email, tenant_name) =>
  page.request.post('/api/v1/auth/register', {
    data: { name: 'Second User', email, password: PASSWORD, tenant_name },
  })

async function apiOf(page) {
  const { tenants } = (await (await page.request.get('/api/v1/auth/me')).json()).data
  return async (method, path, data?) => {
    const response = await page.request[method](`/api/v1${path.replace('{id}', tenants[0].id)}`, {
      data,
    })
    await expect(response).toBeOK()
    return response.json()
  }
}

test('an outdated tab cannot erase whoever has signed in since', async ({ page, allowError }) => {
  allowError(/409/)
  const first = await startOrganisation(page, 'Outdated')
  await visit(page, '/en/account')
  const second = newAddress()
  await expect(await register(page, second, 'Successor')).toBeOK()

  await page.getByRole('button', { name: /^Erase/ }).click()
  await page.getByRole('dialog').getByRole('textbox').fill(first)
  const refused = page.waitForResponse((response) => response.request().method() === 'DELETE')
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Erase/ })
    .click()

  expect((await refused).status()).toBe(409)
  await expect(page).toHaveURL(/\/en\/successor/)
})

test('other tabs follow signing out and in', async ({ page, context }) => {
  const email = await startOrganisation(page, 'TwoTabs')
  const tab = await context.newPage()
  await visit(tab, '/en/twotabs/team')

  await signOut(page)
  await expect(tab).toHaveURL(/\/en\/login/)
  await signIn(page, email)
  await expect(tab).toHaveURL('/en/twotabs/team')
})

test('two editors keep each other’s changes, and the second at one field is told', async ({
  page,
}) => {
  await startOrganisation(page, 'Editors', '/settings')
  const api = await apiOf(page)
  const save = () => page.getByRole('button', { name: 'Save' }).click()
  const saved = async () => (await api('get', '/tenant')).tenant

  await page.getByLabel('Legal name').fill('Editors Ltd')
  await api('patch', '/tenant', { city: 'Lyon' })
  await save()
  await expect.poll(saved).toMatchObject({ city: 'Lyon', legal_name: 'Editors Ltd' })

  await expect(page.getByLabel('City')).toHaveValue('Lyon')
  await page.getByLabel('City').fill('Nantes')
  await api('patch', '/tenant', { city: 'Lille' })
  await save()
  await expect(page.getByText('Someone else changed this to “Lille”')).toBeVisible()
  await expect(page.getByLabel('City')).toHaveValue('Nantes')
  expect((await saved()).city).toBe('Lille')
  await save()
  await expect.poll(saved).toMatchObject({ city: 'Nantes' })
})

test('renaming a role does not bring back a permission that a colleague took', async ({ page }) => {
  await startOrganisation(page, 'Renamers')
  const api = await apiOf(page)
  const { data } = await api('post', '/tenant/{id}/team/roles', {
    name: 'Clerk',
    permissions: ['billing.view', 'billing.manage'],
  })
  const role = `/tenant/{id}/team/roles/${data.id}`
  await visit(page, '/en/renamers/team/roles')

  await page.getByRole('button', { name: 'Edit' }).click()
  await api('patch', role, { permissions: ['billing.view'] })
  await page.getByRole('dialog').getByRole('textbox').fill('Cashier')
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()

  await expect(page.getByRole('dialog')).toBeHidden()
  expect((await api('get', role)).data).toMatchObject({
    name: 'Cashier',
    permissions: ['billing.view'],
  })
})

test('a draft outlasts its session, and a lost response creates nothing twice', async ({
  page,
  context,
  allowError,
}) => {
  allowError(/401|ERR_FAILED/)
  await startOrganisation(page, 'Drafts', '/team/roles')
  await page.getByRole('button', { name: /New role|Create.* role/ }).click()
  await page.getByRole('dialog').getByRole('textbox').fill('Clerk')
  const save = () => page.getByRole('button', { name: 'Save' }).click()

  await context.clearCookies()
  await save()
  const prompt = page.getByRole('dialog', { name: 'Sign in again' })
  await prompt.getByLabel('Password').fill(PASSWORD)
  await expectAccessible(page)
  await page.route(
    '**/team/roles',
    async (route) => {
      await route.fetch()
      await route.abort()
    },
    { times: 1 },
  )
  await prompt.getByLabel('Password').press('Enter')
  await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible()

  await save()
  await expect(page.getByRole('dialog')).toBeHidden()
  await expect(page.getByRole('main').getByText('Clerk', { exact: true })).toHaveCount(1)
})

test('real names and addresses are kept whole', async ({ page, context }) => {
  const email = newAddress().replace('example', 'straße-bäckerei')
  await expect(await register(page, email, '🌴 Palm Studio')).toBeOK()
  await context.clearCookies()

  await visit(page, '/en/login?redirect=/en/account')
  await signIn(page, email)
  await page.getByLabel('Time zone').fill('kyi')
  await page.getByRole('option', { name: 'Europe/Kyiv' }).click()
  await page.getByRole('button', { name: 'Save' }).click()
  await expect
    .poll(async () => (await (await apiOf(page))('get', '/auth/me')).data.user.timezone)
    .toBe('Europe/Kyiv')

  await visit(page, '/en/palm-studio')
  await expect(page.getByText('🌴P', { exact: true })).toBeVisible()
})

test('a former slug leads to the new one, and a change of plan owns up to a cancellation', async ({
  page,
}) => {
  await startOrganisation(page, 'Before', '/billing')
  await subscribeToStarter(page)
  const api = await apiOf(page)
  await api('patch', '/tenant', { slug: 'afterwards' })
  await api('post', '/tenant/{id}/subscription/cancel', {})
  await expect
    .poll(async () => (await api('get', '/tenant/{id}/subscription')).data.cancel_at)
    .not.toBeNull()

  await page.goto('/en/before/billing?from=mail')
  await expect(page).toHaveURL('/en/afterwards/billing?from=mail')

  await page.getByRole('button', { name: 'Choose Pro' }).click()
  const dialog = page.getByRole('dialog')
  await expect(dialog).toContainText('Changing plan does not undo that')
  await dialog.getByRole('button', { name: /Resume/ }).click()
  await expect(dialog).not.toContainText('Changing plan does not undo that')
})

test('an invoice has its UTC date in any time zone, and a quota says per what', async ({
  page,
}) => {
  await visit(page, '/en/pricing')
  await expect(page.getByText('API calls: 100,000 per month')).toBeVisible()
  await startOrganisation(page, 'Dateline', '/billing')
  await subscribeToStarter(page)
  const api = await apiOf(page)
  const invoices = async () => (await api('get', '/tenant/{id}/invoices')).data
  await expect.poll(invoices).toHaveLength(1)
  const issuedAt = new Date((await invoices())[0].issued_at)

  // At any hour, one of these two is on another day than UTC.
  for (const timezone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
    await api('patch', '/auth/me', { timezone })
    await visit(page, '/en/dateline/billing/invoices')
    await expect(page.getByRole('main')).toContainText(
      issuedAt.toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' }),
    )
  }
})

test('an address that Stripe cannot tax is refused at its field, until it is corrected', async ({
  page,
}) => {
  const address = page.locator('input[name="address"]')
  await startOrganisation(page, 'Nowhere', '/billing')
  await subscribeToStarter(page)
  // This stack collects no tax. stripe-account.test.ts has Stripe do the refusing.
  await runSql(
    page,
    `UPDATE billing_accounts SET is_address_refused = true FROM tenants t WHERE t.id = tenant_id AND t.slug = 'nowhere'`,
  )
  await visit(page, '/en/nowhere/settings')
  await expect(address).toHaveAccessibleDescription(/Tax cannot be worked out/)

  await address.fill('1 Main Street')
  await page.getByLabel('Country').selectOption('FR')
  await address.press('Enter')

  await expect(address).not.toHaveAttribute('aria-invalid', 'true', { timeout: 20_000 })
})
