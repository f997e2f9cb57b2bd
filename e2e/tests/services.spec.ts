import { signIn } from '../support/accounts.ts'
import { startOrganisation, subscribeToStarter } from '../support/organisations.ts'
import { expect, expectAccessible, test, visit } from '../support/test.ts'

const picture = async (page) => ({
  name: 'écran.png',
  mimeType: 'image/png',
  buffer: await page.screenshot(),
})

test('ten tabs share one stream, and a list follows a change made elsewhere', async ({
  page,
  context,
}) => {
  let streams = 0
  context.on('request', (request) => (streams += Number(request.url().endsWith('/api/v1/stream'))))
  await startOrganisation(page, 'Livewire')
  const { tenant } = await (await page.request.get('/api/v1/tenant')).json()
  const addRole = (name) =>
    context.request.post(`/api/v1/tenant/${tenant.id}/team/roles`, {
      data: { name, permissions: [] },
    })
  let tab
  for (let count = 1; count < 10; count++)
    await visit((tab = await context.newPage()), '/en/livewire/team/roles')

  await addRole('Clerk')
  await expect(tab.getByText('Clerk', { exact: true })).toBeVisible()
  expect(streams).toBe(1)

  // The tab that held the stream goes, and the next catches up on what it missed.
  await Promise.all([page.close(), addRole('Porter')])
  await expect(tab.getByText('Porter', { exact: true })).toBeVisible()
})

test('the bell counts what is unread, and a user chooses what reaches them', async ({ page }) => {
  await startOrganisation(page, 'Belfry', '/billing')
  await subscribeToStarter(page)

  await page.getByRole('button', { name: 'Notifications, 1 unread' }).click()
  await expect(
    page.getByRole('link', { name: /The subscription of Belfry has started/ }),
  ).toBeVisible()
  await page.getByRole('link', { name: 'See all' }).click()
  await page.getByLabel('Someone joins, By mail').check()
  await page.getByRole('button', { name: 'Apply' }).click()
  await expect(page.getByText('Your choices are applied', { exact: true })).toBeVisible()
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Mark all as read' }).click()
  await expect(page.getByRole('button', { name: 'Mark all as read' })).toBeHidden()

  await page.reload()
  await expect(page.getByLabel('Someone joins, By mail')).toBeChecked()
})

test('a user sets a picture, and is told why a file is none', async ({ page, allowError }) => {
  allowError(/status of 422/)
  await startOrganisation(page, 'Portrait')
  await visit(page, '/en/account')
  const section = page.getByRole('region', { name: 'Picture' })

  await section
    .locator('input')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('Text') })
  await expect(section).toContainText('This needs a JPEG')
  await section.locator('input').setInputFiles(await picture(page))

  await expect(section.locator('img')).toHaveJSProperty('naturalWidth', 256)
})

test('an admin announces something, and gives one organisation more seats', async ({
  page,
  otherPage: customer,
}) => {
  await startOrganisation(customer, 'Bigdeal')
  const { tenant } = await (await customer.request.get('/api/v1/tenant')).json()
  await visit(page, '/en/login?redirect=/en/admin/settings')
  await signIn(page, 'admin@example.test')
  async function announce(text) {
    await page.getByLabel('Announcement (English)').fill(text)
    await Promise.all([
      page.waitForResponse((response) => response.request().method() === 'PATCH'),
      page.getByRole('button', { name: 'Apply' }).click(),
    ])
  }

  await announce('Maintenance on Sunday')
  await expectAccessible(page)
  await customer.reload()
  await expect(customer.getByText('Maintenance on Sunday')).toBeVisible()
  await announce('')

  await visit(page, `/en/admin/tenants/${tenant.id}`)
  await page.getByRole('button', { name: 'Add an override' }).click()
  await page.getByLabel('Feature code').fill('team-members')
  await page.getByLabel('Quota').fill('40')
  await page.getByLabel('Reason').fill('Annual deal')
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByText('team-members · 40')).toBeVisible()
})
