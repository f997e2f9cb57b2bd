import type { Page } from '@playwright/test'
import { signIn } from '../support/accounts.ts'
import { mailedLink } from '../support/inbox.ts'
import { confirmAddress, startOrganisation } from '../support/organisations.ts'
import { ERROR_PAGE, expect, expectAccessible, test, visit } from '../support/test.ts'

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true })

async function enterBackOffice(page: Page) {
  await visit(page, '/en/login')
  await signIn(page, 'admin@example.test')
  await expect(page).toHaveURL('/en/admin')
}

async function actOn(page: Page, email: string, action: string) {
  await visit(page, `/en/admin/users?search=${email}`)
  await button(page, 'Actions for Test Owner').click()
  await page.getByRole('menuitem', { name: action }).click()
}

async function giveRole(page: Page, email: string, role: string) {
  await actOn(page, email, 'Change the platform role')
  await page.getByRole('radio', { name: role }).check()
  await expectAccessible(page)
  await button(page, 'Save').click()
  await expect(page.getByRole('table').getByText(role)).toBeVisible()
}

test('each platform role is shown what it may do, and no more', async ({
  page,
  otherPage: staff,
  allowError,
}) => {
  allowError(ERROR_PAGE)
  const email = await startOrganisation(staff, 'Helpdesk')
  await confirmAddress(staff, email)
  await enterBackOffice(page)

  await giveRole(page, email, 'Support')
  await visit(staff, '/en/admin')
  await expect(staff).toHaveURL('/en/admin/tenants')
  await expect(link(staff, 'Audit log')).toBeVisible()
  await expect(link(staff, 'Plans')).toBeHidden()
  await staff.getByRole('searchbox').fill('Acme')
  await link(staff, 'Acme').click()
  await expect(button(staff, 'Act as Demo Owner')).toBeVisible()
  await expect(button(staff, 'Suspend')).toBeHidden()

  await giveRole(page, email, 'Catalog manager')
  await visit(staff, '/en/admin')
  await expect(staff).toHaveURL('/en/admin/plans')
  await expect(link(staff, 'Starter')).toBeVisible()
  await expect(link(staff, 'Users')).toBeHidden()
  await visit(staff, '/en/admin/users')
  await expect(staff.getByText('403')).toBeVisible()
})

test('an admin reopens a closed organisation, and resets its owner’s second factor', async ({
  page,
  otherPage: owner,
}) => {
  const email = await startOrganisation(owner, 'Phoenix')
  const { tenant } = (await (await owner.request.get('/api/v1/tenant')).json()) as {
    tenant: { id: string }
  }
  await owner.goto('about:blank')
  await expect(await owner.request.delete(`/api/v1/tenant/${tenant.id}`)).toBeOK()
  await enterBackOffice(page)

  await visit(page, `/en/admin/tenants/${tenant.id}`)
  await button(page, 'Restore').click()
  await expect(button(page, 'Suspend')).toBeVisible()
  await expect(await owner.request.get('/api/v1/tenant')).toBeOK()

  await actOn(page, email, 'Reset the second factor')
  await page.getByLabel('Reason').fill('Checked by phone')
  await expectAccessible(page)
  await button(page, 'Reset the second factor').click()
  await expect(page.getByRole('dialog')).toBeHidden()
  expect((await owner.request.get('/api/v1/auth/me')).status()).toBe(401)
})

test('the reset page revokes API keys unless told not to', async ({ page }) => {
  const email = await startOrganisation(page, 'Keysmith')
  await confirmAddress(page, email)
  const { tenant } = (await (await page.request.get('/api/v1/tenant')).json()) as {
    tenant: { id: string }
  }
  const made = await page.request.post(`/api/v1/tenant/${tenant.id}/api-keys`, {
    data: { name: 'Left behind', permissions: [] },
  })
  const { data } = (await made.json()) as { data: { token: string } }
  await page.request.post('/api/v1/auth/password/forgot', { data: { email } })

  await visit(page, await mailedLink(page, email, '/reset-password'))
  await expect(page.getByLabel('Revoke my API keys')).toBeChecked()
  await page.getByLabel('New password').fill('a new and better phrase')
  await button(page, 'Change password').click()
  await expect(page).toHaveURL('/en/login')

  const headers = { authorization: `Bearer ${data.token}` }
  expect((await page.request.get('/api/v1/tenant', { headers })).status()).toBe(401)
})
